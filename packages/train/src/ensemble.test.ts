import { expect, it } from 'vitest';
import { averagePredictions } from './index.js';

it('should average probabilities, not votes, and keep a bad row', () => {
  const member = (yes) => [
    { row: 0, values: { y: yes > 0.5 ? 'yes' : 'no' }, probabilities: { y: { no: 1 - yes, yes } } },
    { row: 1, values: {}, error: 'bad' },
  ];
  const [good, bad] = averagePredictions([0.4, 0.4, 1].map(member));
  expect([good.values.y, bad.values, bad.error]).toEqual(['yes', {}, 'bad']);
  expect(good.probabilities.y.yes).toBeCloseTo(0.6, 9);
  expect(good.spread.y).toBeCloseTo(Math.sqrt(0.12), 9);
});

it('should average numbers and the ends of intervals', () => {
  const member = (y) => [{ row: 0, values: { y }, lower: { y: y - 1 }, upper: { y: 2 * y } }];
  expect(averagePredictions([1, 2, 3].map(member))).toEqual([
    { row: 0, values: { y: 2 }, spread: { y: 1 }, lower: { y: 1 }, upper: { y: 4 } },
  ]);
});

it('should refuse models of other targets', () => {
  const lists = [[{ row: 0, values: { a: 1 } }], [{ row: 0, values: { b: 1 } }]];
  expect(() => averagePredictions(lists)).toThrow(/Model 2 of the ensemble predicts other/);
});
