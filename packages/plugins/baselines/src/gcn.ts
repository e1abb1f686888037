import { defineLayer, defineModel } from '@orrery-ml/core';
import { normalizedAdjacency, NormalizedMessageLayer, resolvePooling } from '@orrery-ml/nn';
import { accepts, repeating } from './network.js';
import { layerOptions, networkOptions } from './options.js';

export const gcnLayer = defineLayer({
  name: 'gcn',
  description: 'Averages over neighbours, scaled by degrees, then applies a linear map.',
  options: layerOptions,
  transforms: () => [normalizedAdjacency],
  build: (options, { width }, rng) => new NormalizedMessageLayer({ ...options, width }, rng),
});

export const gcnModel = defineModel({
  name: 'gcn',
  description: 'Graph convolutional network. It does not use edge features.',
  paper: 'Semi-Supervised Classification with Graph Convolutional Networks',
  ...accepts,
  options: networkOptions.extend(gcnLayer.options.shape),
  resolve: (options, { level }) => ({
    ...options,
    pooling: resolvePooling('gcn', options.pooling, level, 'sum'),
  }),
  transforms: () => [normalizedAdjacency],
  build: repeating((options, context, rng) => gcnLayer.build(options, context, rng)),
});
