import { defineLayer, defineModel } from '@orrery-ml/core';
import { adjacency, LayeredNetwork } from '@orrery-ml/nn';
import { z } from 'zod';
import { HodGnnLayer } from './layer.js';

export const layer = defineLayer({
  name: 'hod-gnn',
  description: 'Hears how each node differs from the mean of its neighbours.',
  options: z.object({}),
  transforms: () => [adjacency],
  build: (_options, { width }, rng) => new HodGnnLayer({ width }, rng),
});

export const model = defineModel({
  name: 'hod-gnn',
  description: 'Layers that hear how each node differs from its neighbours.',
  data: ['graph'],
  tasks: ['regression', 'binary', 'multiclass', 'multilabel'],
  levels: ['graph', 'node'],
  options: z.object({
    width: z.int().min(1).default(64).describe('The width of node states.'),
    layers: z.int().min(1).default(3).describe('The number of layers.'),
  }),
  transforms: () => [adjacency],
  build({ width, layers: count }, signature, rng) {
    const layers = Array.from({ length: count }, () => new HodGnnLayer({ width }, rng));
    return new LayeredNetwork({ width, layers }, signature, rng);
  },
});
