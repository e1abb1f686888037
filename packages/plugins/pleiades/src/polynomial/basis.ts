import { gaussLegendre } from '@orrery-ml/math';

/** The Jacobi polynomials that a kernel is a sum of. */
export interface BasisOptions {
  /** The highest degree. @defaultValue 4 */
  readonly degree?: number;
  /** Above -1. @defaultValue -0.25 */
  readonly alpha?: number;
  /** Above -1. @defaultValue -0.25 */
  readonly beta?: number;
  /** The window as τ in [0, 1], or in [-1, 1], where they are orthogonal. @defaultValue 'unit' */
  readonly interval?: 'unit' | 'symmetric';
}

export const DEFAULT_BASIS = { degree: 4, alpha: -0.25, beta: -0.25, interval: 'unit' } as const;

/** P_0(τ) to P_degree(τ), unnormalised, by their three-term recurrence. */
function jacobi({ degree, alpha, beta }: Required<BasisOptions>, tau: number): number[] {
  const values = [1, (alpha - beta) / 2 + ((alpha + beta + 2) * tau) / 2];
  for (let n = 2; n <= degree; n++) {
    const c = 2 * n + alpha + beta;
    const near = (c - 1) * (c * (c - 2) * tau + alpha ** 2 - beta ** 2) * values[n - 1];
    const far = 2 * (n + alpha - 1) * (n + beta - 1) * c * values[n - 2];
    values.push((near - far) / (2 * n * (n + alpha + beta) * (c - 2)));
  }
  return values.slice(0, degree + 1);
}

/** `[degree + 1, taps]`: the exact mean of each polynomial over each bin, the newest bin last. */
export function binMeans(basis: Required<BasisOptions>, taps: number): Float64Array {
  const { nodes, weights } = gaussLegendre(basis.degree + 1, 0, 1);
  const low = basis.interval === 'unit' ? 0 : -1;
  const means = new Float64Array((basis.degree + 1) * taps);
  for (let bin = 0; bin < taps; bin++) {
    nodes.forEach((node, i) => {
      const tau = low + ((1 - low) * (bin + node)) / taps;
      jacobi(basis, tau).forEach((value, n) => (means[n * taps + bin] += weights[i] * value));
    });
  }
  return means;
}
