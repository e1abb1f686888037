import type { Trainer } from '@orrery-ml/core';
import { batchBalancedLoss } from '@orrery-ml/nn';

export const gredTrainer = {
  name: 'gred',
  description: 'Warm-up, then a cosine; weight decay on the dense weights and on C alone.',
  models: ['gred'],
  training: {
    schedule: 'cosine',
    warmupShare: 0.05,
    weightDecay: 0.1,
    groups: [{ match: '(?<!\\.weight|\\.outputMap)$', weightDecay: 0 }],
  },
} satisfies Trainer;

export const balancedTrainer: Trainer = {
  ...gredTrainer,
  name: 'gred-balanced',
  description: 'The gred trainer, with each class weighed by one less its share of the batch.',
  loss: (step) => batchBalancedLoss('gred-balanced', step),
};
