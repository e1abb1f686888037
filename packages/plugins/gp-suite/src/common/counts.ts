// Counts with a given mean and variance: Poisson, or with more spread negative binomial.
import type { Rng } from '@orrery-ml/core';
import { logGamma } from './special.js';

/** Above this mean, a quantile comes from the gamma distribution and not from a sum. */
const LARGE_COUNT = 100;
const MOST_TERMS = 10_000;

const isPoisson = (mean: number, variance: number): boolean => variance <= mean * (1 + 1e-6);

export function countLogDensity(y: number, mean: number, variance: number): number {
  if (isPoisson(mean, variance)) return (y === 0 ? 0 : y * Math.log(mean)) - mean - logGamma(y + 1);
  const share = mean / variance;
  const size = (mean * share) / (1 - share);
  const ways = logGamma(y + size) - logGamma(size) - logGamma(y + 1);
  return ways + size * Math.log(share) + y * Math.log1p(-share);
}

/** @param score - The normal quantile of the same probability. */
export function countQuantile(
  mean: number,
  variance: number,
  probability: number,
  score: number,
): number {
  if (mean < LARGE_COUNT) {
    const excess = isPoisson(mean, variance) ? 0 : 1 - mean / variance;
    let mass = Math.exp(countLogDensity(0, mean, variance));
    for (let y = 0, total = mass; y < MOST_TERMS; y++, total += mass) {
      if (total >= probability) return y;
      mass *= (mean * (1 - excess) + y * excess) / (y + 1);
    }
  }
  // Wilson and Hilferty: the cube root of a gamma variable is nearly normal.
  const spread = variance / (9 * mean * mean);
  return Math.round(mean * Math.max(0, 1 - spread + score * Math.sqrt(spread)) ** 3);
}

/** By counting arrivals; for a large rate, by the normal approximation with its skew. */
export function drawPoisson(rate: number, rng: Rng): number {
  if (rate >= LARGE_COUNT) return countQuantile(rate, rate, NaN, rng.normal());
  let arrivals = 0;
  for (let left = rate + Math.log(1 - rng.uniform()); left > 0; arrivals++)
    left += Math.log(1 - rng.uniform());
  return arrivals;
}
