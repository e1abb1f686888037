import { defineModel } from '@orrery-ml/core';
import { epochsFor, tableModel } from '../common/options.js';
import { NngpvaeNetwork } from './network.js';
import { nngpvaeOptions, resolveOptions } from './options.js';

const [STEPS, BATCH_SIZE] = [2000, 128];

export const nngpvaeModel = defineModel({
  name: 'nngpvae',
  description:
    'An autoencoder whose latents vary smoothly over time or space, by nearest neighbours.',
  paper:
    'Neighbour-Driven Gaussian Process Variational Autoencoders for Scalable Structured Latent Modelling',
  ...tableModel,
  options: nngpvaeOptions,
  presets: {
    paper: {
      options: { latents: 15, hidden: [32], decoderHidden: [16], draws: 20 },
      training: { learningRate: 1e-3, batchSize: 512, schedule: 'constant', epochs: 500 },
    },
  },
  resolve: resolveOptions,
  training: (_, { rowCount }) => ({
    batchSize: BATCH_SIZE,
    epochs: epochsFor(STEPS, rowCount, BATCH_SIZE),
    learningRate: 1e-2,
  }),
  build: (options, signature, rng) => new NngpvaeNetwork(options, signature, rng),
});
