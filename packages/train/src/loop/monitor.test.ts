import { expect, it } from 'vitest';
import { plateauShare } from './monitor.js';

it('should lower the rate after each run of epochs without a better score', () => {
  const history = [3, 4, 2, 5, 5, 5, 5, 1].map((validationLoss) => ({ validationLoss }));
  const settings = { schedule: 'plateau', monitor: 'loss', plateauEpochs: 2, plateauFactor: 0.1 };
  const shares = history.map((_, i) => plateauShare(history.slice(0, i + 1), settings));
  expect(shares).toBeNear([1, 1, 1, 1, 0.1, 0.1, 0.01, 0.01]);
});
