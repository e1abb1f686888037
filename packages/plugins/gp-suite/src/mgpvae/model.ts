import { defineModel, type Module, type Trainer } from '@orrery-ml/core';
import { chunks } from '../common/arrays.js';
import { epochsFor, subjectCount, tableModel } from '../common/options.js';
import { subjectsOf } from '../common/rows.js';
import { MgpvaeNetwork } from './network.js';
import { mgpvaeOptions, resolveOptions, SERIES_PER_BATCH, stepMemory } from './options.js';

const STEPS = 2000;

export const seriesTrainer = {
  name: 'whole-series',
  description: 'Batches of whole series, which batchSize counts. Without an id, all rows are one.',
  data: ['table'],
  training: { clipNorm: 100 },
  batches: (rows, batchSize, rng, { id }) =>
    chunks(rng.shuffled(subjectsOf(rows, id).values()), batchSize).map((batch) => batch.flat()),
} satisfies Trainer<Module, 'table'>;

export const mgpvaeModel = defineModel({
  name: 'mgpvae',
  description: 'Imputes and interpolates long, irregular series, in time linear in their length.',
  paper: 'Markovian Gaussian Process Variational Autoencoders',
  ...tableModel,
  options: mgpvaeOptions,
  presets: {
    paper: {
      options: { latents: 15, hidden: [32], decoderHidden: [16], draws: 20 },
      training: { learningRate: 1e-3, batchSize: 16, schedule: 'constant', epochs: 500 },
    },
  },
  trainer: seriesTrainer,
  resolve: resolveOptions,
  training: (_, signature) => ({
    batchSize: SERIES_PER_BATCH,
    epochs: epochsFor(STEPS, subjectCount(signature) ?? 1, SERIES_PER_BATCH),
    learningRate: 1e-2,
  }),
  memory: stepMemory,
  build: (options, signature, rng) => new MgpvaeNetwork(options, signature, rng),
});
