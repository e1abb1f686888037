// A sparse Gaussian process with whitened inducing values r ~ N(w, CCᵀ). Only the lower triangle of C counts.
import { matrixProduct } from '@orrery-ml/math';
import { addTo, dot, rowDots, scaledRows } from './arrays.js';

export function lowerTriangle(matrix: Float64Array, n: number): Float64Array {
  const lower = matrix.slice();
  for (let i = 0; i < n; i++) lower.fill(0, i * n + i + 1, (i + 1) * n);
  return lower;
}

/**
 * The variance of f at each of `rows` points, `prior - |a|² + |Cᵀa|²`. The part that the inducing
 * points leave over is kept from falling below 0.
 */
export function marginalVariances(
  a: Float64Array,
  prior: Float64Array,
  factor: Float64Array,
  size: number,
): {
  values: Float64Array;
  backward: (dValues: Float64Array) => Record<'dA' | 'dPrior' | 'dFactor', Float64Array>;
} {
  const rows = prior.length;
  const projected = matrixProduct(a, factor, [rows, size, size]);
  const leftOver = addTo(prior.slice(), rowDots(a, a, rows), -1).map((rest) => Math.max(rest, 0));
  return {
    values: addTo(rowDots(projected, projected, rows), leftOver),
    backward(dValues) {
      const dPrior = dValues.map((slope, i) => (leftOver[i] > 0 ? slope : 0));
      const dProjected = scaledRows(
        projected,
        dValues.map((slope) => 2 * slope),
      );
      const dA = scaledRows(
        a,
        dPrior.map((slope) => -2 * slope),
      );
      matrixProduct(dProjected, factor, [rows, size, size], 'right', dA);
      const dFactor = lowerTriangle(matrixProduct(a, dProjected, [size, rows, size], 'left'), size);
      return { dA, dPrior, dFactor };
    },
  };
}

/** What C adds to KL(N(w, CCᵀ) ‖ N(0, I)), beside |w|²/2; and the gradient of that. */
export function factorKl(
  factor: Float64Array,
  size: number,
): { value: number; gradient: Float64Array } {
  let value = (dot(factor, factor) - size) / 2;
  const gradient = factor.slice();
  for (let at = 0; at < factor.length; at += size + 1) {
    value -= Math.log(Math.abs(factor[at]));
    gradient[at] -= 1 / factor[at];
  }
  return { value, gradient };
}
