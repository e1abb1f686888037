import { symmetricEigen } from '@orrery-ml/math';

export const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Array.from(a).reduce((sum, value, i) => sum + value * b[i], 0);

/** The weights that minimise the mean squared error plus `ridge · ‖w‖²`. */
export function leastSquares(
  cases: readonly { x: ArrayLike<number>; y: number }[],
  ridge = 0,
): number[] {
  const n = cases[0].x.length;
  const [gram, moments] = [new Float64Array(n * n), new Float64Array(n)];
  for (const { x, y } of cases) {
    for (let i = 0; i < n; i++) {
      moments[i] += (x[i] * y) / cases.length;
      for (let j = 0; j < n; j++) gram[i * n + j] += (x[i] * x[j]) / cases.length;
    }
  }
  const { values, vectors } = symmetricEigen(gram, n);
  const shares = values.map((value, k) => dot(moments, vectors.subarray(k * n)) / (value + ridge));
  return Array.from(moments, (_, i) =>
    shares.reduce((sum, share, k) => sum + share * vectors[k * n + i], 0),
  );
}
