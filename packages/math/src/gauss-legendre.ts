import { checkPositiveIntegers } from '@orrery-ml/core';

/** A rule for integrals: ∫ f ≈ Σ weights[i] · f(nodes[i]). */
export interface Quadrature {
  /** `[count]`, rising. */
  readonly nodes: Float64Array;
  /** `[count]` */
  readonly weights: Float64Array;
}

/** From the asymptotic guess, Newton's method has converged well before this. */
const NEWTON_STEPS = 8;

/** The Legendre polynomial of this degree, and its slope, inside (-1, 1). */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let [previous, value] = [1, x];
  for (let n = 2; n <= degree; n++) {
    [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
  }
  return { value, slope: (degree * (previous - x * value)) / (1 - x * x) };
}

/** The Gauss-Legendre rule on [low, high], which is exact up to degree 2·count - 1. O(count²). */
export function gaussLegendre(count: number, low = -1, high = 1): Quadrature {
  checkPositiveIntegers('gaussLegendre', { count });
  const [middle, half] = [(low + high) / 2, (high - low) / 2];
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let root = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    nodes[i] = middle + half * root;
    weights[i] = (2 * half) / ((1 - root * root) * legendre(count, root).slope ** 2);
  }
  return { nodes, weights };
}
