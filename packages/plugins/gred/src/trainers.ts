import { OrreryError, type Trainer } from '@orrery-ml/core';
import { binaryCrossEntropy, crossEntropy } from '@orrery-ml/nn';
import type { GredNetwork } from './network.js';

export const gredTrainer: Trainer<GredNetwork> = {
  name: 'gred',
  description: 'Warm-up, then a cosine; weight decay on the dense weights and on C alone.',
  models: ['gred'],
  training: {
    schedule: 'cosine',
    warmupShare: 0.05,
    weightDecay: 0.1,
    groups: [{ match: '(?<!\\.weight|\\.outputMap)$', weightDecay: 0 }],
  },
};

/** For each class, one less its share of the targets that are present. */
function rarityWeights(targets: Float64Array, classes: number): number[] {
  const present = targets.filter((target) => !Number.isNaN(target));
  const weights = new Array<number>(classes).fill(1);
  for (const target of present) weights[target] -= 1 / present.length;
  return weights.map((weight) => (weight < 1e-9 ? 0 : weight));
}

export const balancedTrainer: Trainer = {
  ...gredTrainer,
  name: 'gred-balanced',
  description: 'The gred trainer, with each class weighed by one less its share of the batch.',
  loss({ network, task, batch, pass, targets }) {
    if (task !== 'binary' && task !== 'multiclass') {
      throw new OrreryError(
        'option',
        `The trainer "gred-balanced" needs a binary or multiclass task, not ${task}.`,
      );
    }
    const logits = network.forward(batch, pass);
    if (task === 'binary') return binaryCrossEntropy(logits, targets, rarityWeights(targets, 2));
    return crossEntropy(logits, targets, rarityWeights(targets, logits.shape[1]));
  },
};
