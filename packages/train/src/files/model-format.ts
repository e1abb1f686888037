import { z } from 'zod';
import { featureEncodingSchema } from '../graph/features.js';
import { targetEncodingSchema } from '../targets/encoding.js';

export const modelFormat = {
  name: 'orrery-model',
  version: 1,
  fields: z.object({
    plugin: z.string(),
    model: z.string(),
    /** How many migrations the model had when it was saved. */
    modelVersion: z.int().min(0),
    options: z.record(z.string(), z.unknown()),
    input: z.object({
      kind: z.literal('graph'),
      level: z.enum(['graph', 'node']),
      features: featureEncodingSchema,
    }),
    targets: targetEncodingSchema,
  }),
};

/** All that a model file holds besides the weights. */
export type ModelRecord = z.output<typeof modelFormat.fields>;
