import type { Trainer } from '@orrery-ml/core';
import { batchBalancedLoss } from '@orrery-ml/nn';
import type { SatNetwork } from './network.js';

export const satTrainer: Trainer<SatNetwork> = {
  name: 'sat',
  description: 'AdamW, with a warm-up over a tenth of the run and then a cosine.',
  models: ['sat'],
  training: { schedule: 'cosine', warmupShare: 0.1, weightDecay: 1e-5 },
};

export const balancedTrainer: Trainer<SatNetwork> = {
  ...satTrainer,
  name: 'sat-balanced',
  description: 'The sat trainer, with each class weighed by one less its share of the batch.',
  loss: (step) => batchBalancedLoss('sat-balanced', step),
};
