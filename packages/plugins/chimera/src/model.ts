import { defineLayer, defineModel, type Graph, type Sequence } from '@orrery-ml/core';
import { ChimeraLayer, layerTransforms } from './graph/layer.js';
import { ChimeraGraphNetwork } from './graph/network.js';
import { graphMemory, sequenceMemory } from './memory.js';
import { chimeraOptions, layerOptions } from './options.js';
import { patchGrid, resolveLayer, resolveOnGraphs, resolveOnSequences } from './resolve.js';
import { ChimeraSequenceNetwork } from './sequence/network.js';
import { chimeraTrainer } from './trainers.js';

const isGraph = (item: Graph | Sequence): item is Graph => 'nodeCount' in item;

export const chimeraLayer = defineLayer({
  name: 'chimera',
  description: 'GatedGCN, a state-space block that sums over all paths, and a feed-forward map.',
  options: layerOptions,
  transforms: (options) => layerTransforms(resolveLayer(options)),
  memory: (options, { width }, graph) =>
    graphMemory({ ...resolveLayer(options), width, layers: 1 }, graph),
  build: (options, { width, edges }, rng) => new ChimeraLayer({ ...options, width, edges }, rng),
});

export const chimeraModel = defineModel({
  name: 'chimera',
  description: 'Mamba-2 on graphs, DAGs, sequences and images, with no position embeddings.',
  paper: 'Chimera: State Space Models Beyond Sequences',
  data: ['graph', 'sequence'],
  tasks: ['regression', 'binary', 'multiclass', 'multilabel'],
  levels: ['graph', 'node', 'sequence', 'step'],
  options: chimeraOptions,
  presets: {
    paper: {
      options: { width: 64, layers: 8, heads: 4, stateWidth: 64, dropout: 0.1 },
      graphOptions: { pooling: 'mean' },
      training: { learningRate: 1.5e-3, batchSize: 64, epochs: 200 },
    },
  },
  trainer: chimeraTrainer,
  training: () => ({ learningRate: 3e-3 }),
  resolve: (options, signature, training) =>
    signature.kind === 'sequence'
      ? resolveOnSequences(options, signature)
      : resolveOnGraphs(options, signature, training.filter(isGraph)),
  transforms: (options, { kind }) => (kind === 'sequence' ? [] : layerTransforms(options)),
  memory(options, signature, item) {
    if (isGraph(item)) return graphMemory(options, item);
    const cells =
      signature.kind === 'sequence' &&
      signature.grid &&
      patchGrid(signature.grid, options.patchSize);
    return sequenceMemory(options, cells ? cells.height * cells.width : item.length);
  },
  build: (options, signature, rng) =>
    signature.kind === 'sequence'
      ? new ChimeraSequenceNetwork(options, signature, rng)
      : new ChimeraGraphNetwork(options, signature, rng),
});
