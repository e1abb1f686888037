import type { ParameterGroup, Trainer } from '@orrery-ml/core';

/** The base network's weights, with its input and its readout, at a share of the learning rate. */
export const baseAtRate = (learningRateScale: number): ParameterGroup[] => [
  { match: '(^|\\.)base(Input|Readout)?\\.', learningRateScale },
];

/** The paper's optimisation (App. G). It suits any model that holds a `hod-gnn` layer. */
export const twoRates = {
  name: 'hod-gnn-two-rates',
  description: "Trains HOD-GNN's base network at a tenth of the learning rate.",
  training: {
    groups: baseAtRate(0.1),
    weightDecay: 1e-5,
    clipNorm: 1,
    warmupEpochs: 5,
    schedule: 'cosine',
  },
} satisfies Trainer;
