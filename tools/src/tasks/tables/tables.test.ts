import { expect, it } from 'vitest';
import { afterFirstVisits, columnMeanError } from './forecast.js';
import { cohort, hawkesSeries, interpolated } from './generated.js';

it('should make a cohort whose later visits the column means miss by about 0.28', () => {
  const forecast = afterFirstVisits(cohort().whole, 5, (id) => id >= 160);
  expect(forecast.asked).toHaveLength(40 * 15);
  expect(columnMeanError(forecast)).toBeNear(0.28, 0.04);
});

it('should interpolate between kept frames, and hold the ends', () => {
  const frames = [9, 1, 9, 9, 4, 9].map((y) => ({ row: { y: [y] }, isKept: y < 9 }));
  expect(interpolated(frames)).toBeNear([1, 2, 3, 4]);
});

it('should make events at the stationary rate of their process', () => {
  const spans = hawkesSeries(3000, 'rate').map(({ times }) => times[19] - times[4]);
  const branching = 0.5 * Math.sqrt(Math.PI / 8);
  expect((15 * 3000) / spans.reduce((a, b) => a + b)).toBeNear(0.5 / (1 - branching), 0.01);
});
