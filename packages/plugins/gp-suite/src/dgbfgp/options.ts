import { z } from 'zod';
import * as shared from '../common/options.js';

/** The schema of the options of `dgbfgp`. */
export const dgbfgpOptions = z.object({
  ...shared.formulaOptions.shape,
  latents: shared.latents(8),
  ...shared.decoderOptions.shape,
  basisSize: shared.count
    .max(1000)
    .optional()
    .describe('Basis functions for each continuous term, M (10). More resolve shorter lengths.'),
  boundary: z
    .number()
    .gt(1)
    .optional()
    .describe(
      "How far a basis reaches, in halves of its covariate's range (1.5). More suits longer lengths.",
    ),
  centred: z
    .boolean()
    .optional()
    .describe('Learns the weights themselves (yes), or their multiples of the prior deviation.'),
  amortized: z
    .boolean()
    .default(false)
    .describe("An encoder gives the id's effect from a subject's first visit."),
  fitSteps: shared.count
    .optional()
    .describe("The steps that fit a subject's own weights to rows that training never saw (200)."),
});

/** The options of `dgbfgp`, with their defaults filled in. */
export type DgbfgpOptions = z.output<typeof dgbfgpOptions>;
