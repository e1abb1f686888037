import {
  defineLayer,
  defineModel,
  OrreryError,
  type Graph,
  type GraphSignature,
} from '@orrery-ml/core';
import {
  normalizedAdjacency,
  NormalizedMessageLayer,
  oneHotWidth,
  resolvePooling,
  type LayeredNetwork,
} from '@orrery-ml/nn';
import { z } from 'zod';
import { accepts, repeating } from './network.js';
import { layerOptions, networkOptions } from './options.js';
import { PlainGcn } from './plain-gcn.js';

export const gcnLayer = defineLayer({
  name: 'gcn',
  description: 'Averages over neighbours, scaled by degrees, then applies a linear map.',
  options: layerOptions,
  transforms: () => [normalizedAdjacency],
  build: (options, { width }, rng) => new NormalizedMessageLayer({ ...options, width }, rng),
});

/** On one graph with more features than this, the deep network learns its labels by heart. */
const MANY_FEATURES = 256;

const { layers, dropout } = networkOptions.shape;
const { residual, norm } = layerOptions.shape;

const gcnOptions = networkOptions.extend({
  architecture: z
    .enum(['deep', 'plain'])
    .optional()
    .describe(
      `Residual layers between an encoder and an MLP; or the paper's convolutions alone, the default on one graph with over ${MANY_FEATURES} features.`,
    ),
  layers: layers.unwrap().optional().describe('The number of layers (4, or 2 if plain).'),
  dropout: dropout
    .unwrap()
    .optional()
    .describe('Dropout on the input of each layer and of the head (0, or 0.5 if plain).'),
  residual: residual
    .unwrap()
    .optional()
    .describe("If deep: adds each layer's input to its output (true)."),
  norm: norm.unwrap().optional().describe('If deep: the norm before each ReLU in a layer (batch).'),
});

type Options = z.output<typeof gcnOptions>;

function resolveOptions(
  options: Options,
  { level, nodes }: GraphSignature,
  training: readonly Graph[],
): Options {
  const pooling = resolvePooling('gcn', options.pooling, level, 'sum');
  const deepOnly = (['residual', 'norm'] as const).find((name) => options[name] !== undefined);
  const suitsPlain =
    level === 'node' && training.length === 1 && oneHotWidth(nodes) > MANY_FEATURES;
  const { architecture = suitsPlain && !deepOnly ? 'plain' : 'deep' } = options;
  if (architecture === 'deep')
    return {
      ...options,
      ...networkOptions.parse(options),
      ...layerOptions.parse(options),
      architecture,
      pooling,
    };
  if (deepOnly)
    throw new OrreryError(
      'option',
      `gcn: "${deepOnly}" needs the architecture "deep". Leave it out.`,
    );
  if (level === 'graph')
    throw new OrreryError(
      'option',
      'gcn: the architecture "plain" is for node targets. Use "deep".',
    );
  return { ...options, architecture, layers: options.layers ?? 2, dropout: options.dropout ?? 0.5 };
}

const buildDeep = repeating<z.output<typeof networkOptions> & z.output<typeof layerOptions>>(
  (options, context, rng) => gcnLayer.build(options, context, rng),
);

export const gcnModel = defineModel({
  name: 'gcn',
  description: 'Graph convolutional network. It does not use edge features.',
  paper: 'Semi-Supervised Classification with Graph Convolutional Networks',
  ...accepts,
  options: gcnOptions,
  resolve: resolveOptions,
  training: ({ architecture }) =>
    architecture === 'plain'
      ? { epochs: 200, learningRate: 0.01, weightDecay: 1, monitor: 'loss' }
      : {},
  transforms: () => [normalizedAdjacency],
  build(options, signature, rng): LayeredNetwork | PlainGcn {
    const network = networkOptions.parse(options);
    if (options.architecture === 'plain') return new PlainGcn(network, signature, rng);
    return buildDeep({ ...network, ...layerOptions.parse(options) }, signature, rng);
  },
});
