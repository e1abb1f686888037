import type { Rng } from '@orrery-ml/core';

const MAX_PHASE = 6.28;
/** Keeps the logarithms finite at the ends of the ranges. */
const MARGIN = 1e-6;

/**
 * Draws `count` complex numbers `exp(-exp(ν) + i·exp(θ))` uniformly from a ring inside the unit
 * circle, as a linear recurrent unit starts its eigenvalues.
 */
export function drawOnRing(
  count: number,
  minRadius: number,
  maxRadius: number,
  rng: Rng,
): { nu: number[]; theta: number[] } {
  const nu = Array.from({ length: count }, () => {
    const squaredRadius = rng.uniform(minRadius ** 2, maxRadius ** 2);
    return Math.log(-0.5 * Math.log(Math.min(Math.max(squaredRadius, MARGIN), 1 - MARGIN)));
  });
  const theta = nu.map(() => Math.log(Math.max(rng.uniform(0, MAX_PHASE), MARGIN)));
  return { nu, theta };
}
