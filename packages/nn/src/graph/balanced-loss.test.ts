import { tf } from '@orrery-ml/core';
import { expect, it } from 'vitest';
import { batchBalancedLoss } from '../index.js';

const lossOf = (task, logits) =>
  batchBalancedLoss('even', {
    network: { forward: () => tf.tensor2d(logits) },
    task,
    targets: Float64Array.of(0, 0, 0, 1, NaN),
  });

it('should let a rare class count as much as a common one', () => {
  const expected = [-(Math.log(1 / 4) + Math.log(3 / 4)) / 2];
  expect(lossOf('binary', Array(5).fill([Math.log(3)]))).toBeNear(expected);
  expect(lossOf('multiclass', Array(5).fill([0, Math.log(3)]))).toBeNear(expected);
});

it('should refuse regression, naming the trainer', () => {
  expect(() => lossOf('regression', [[0]])).toThrow(/"even" needs a binary or multiclass/);
});
