import { defineModel } from '@orrery-ml/core';
import { DagMlpNetwork } from './network.js';
import { dagMlpOptions, resolveOptions, treeSettings } from './options.js';
import { presets } from './presets.js';
import { stepMemory } from './step-memory.js';
import { l2Trainer } from './trainer.js';
import { mergeDag } from './trees/merge-dag.js';

export const dagMlpModel = defineModel({
  name: 'dag-mlp',
  description: 'Message passing on pruned neighbourhood trees, merged into one DAG.',
  paper: 'On the Two Sides of Redundancy in Graph Neural Networks',
  data: ['graph'],
  tasks: ['regression', 'binary', 'multiclass', 'multilabel'],
  levels: ['graph', 'node'],
  options: dagMlpOptions,
  presets,
  trainer: l2Trainer,
  resolve: resolveOptions,
  transforms: (options) => [mergeDag(treeSettings(options, options.labelling))],
  memory: (options, signature, graph) =>
    stepMemory(resolveOptions(options, signature), treeSettings(options, options.labelling), graph),
  build: (options, signature, rng) => new DagMlpNetwork(options, signature, rng),
});
