import { OrreryError, type Scalar, type TrainingStep } from '@orrery-ml/core';
import { binaryCrossEntropy, crossEntropy } from '../losses.js';

/** For each class, one less its share of the targets that are present. */
function rarityWeights(targets: Float64Array, classes: number): number[] {
  const present = targets.filter((target) => !Number.isNaN(target));
  const weights = new Array<number>(classes).fill(1);
  for (const target of present) weights[target] -= 1 / present.length;
  return weights.map((weight) => (weight < 1e-9 ? 0 : weight));
}

/**
 * A trainer's `loss`: the cross-entropy, with each class weighed by one less its share of the batch.
 * @param trainer - Its name, for the error on a task that is neither binary nor multiclass.
 */
export function batchBalancedLoss(trainer: string, step: TrainingStep): Scalar {
  const { network, task, batch, pass, targets } = step;
  if (task !== 'binary' && task !== 'multiclass') {
    throw new OrreryError(
      'option',
      `The trainer "${trainer}" needs a binary or multiclass task, not ${task}.`,
    );
  }
  const logits = network.forward(batch, pass);
  if (task === 'binary') return binaryCrossEntropy(logits, targets, rarityWeights(targets, 2));
  return crossEntropy(logits, targets, rarityWeights(targets, logits.shape[1]));
}
