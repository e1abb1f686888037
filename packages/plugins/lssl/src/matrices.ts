import { OrreryError } from '@orrery-ml/core';

/** Square matrices of one order in one kind of storage, in float64. */
export interface Matrices {
  readonly order: number;
  /** The entries that one matrix takes. */
  readonly size: number;
  /** `out = M · x`, or `Mᵀ · x`. */
  multiply(matrix: Float64Array, x: Float64Array, out: Float64Array, transpose?: boolean): void;
  /** Turns a matrix, in place, into what `solve` takes. */
  factor(matrix: Float64Array): void;
  /** Turns x, in place, into `M⁻¹ · x` or `M⁻ᵀ · x`. */
  solve(factors: Float64Array, x: Float64Array, transpose?: boolean): void;
  /** `matrix += scale · a · bᵀ`, where the storage has entries. */
  addOuter(matrix: Float64Array, a: Float64Array, b: Float64Array, scale: number): void;
}

const SMALLEST_PIVOT = 1e-14;

export function refuseUnstable(cause: string): never {
  throw new OrreryError(
    'training',
    `lssl: ${cause}. Nothing keeps a trained A stable: lower its learning rate, or set trainMatrix to false.`,
  );
}

function invertPivot(pivot: number): number {
  return Math.abs(pivot) >= SMALLEST_PIVOT
    ? 1 / pivot
    : refuseUnstable('a pivot of I - αΔA has vanished');
}

/** Stored as `[3, n]`: each column's entries above, on and below the diagonal. O(n) for all. */
export function tridiagonalMatrices(n: number): Matrices {
  const [diagonal, below] = [n, 2 * n];
  return {
    order: n,
    size: 3 * n,
    multiply(matrix, x, out, transpose = false) {
      for (let j = 0; j < n; j++) {
        let sum = matrix[diagonal + j] * x[j];
        if (j > 0) sum += matrix[transpose ? j : below + j - 1] * x[j - 1];
        if (j + 1 < n) sum += matrix[transpose ? below + j : j + 1] * x[j + 1];
        out[j] = sum;
      }
    },
    // L·U with a unit L; the diagonal gets the inverses of U's.
    factor(matrix) {
      for (let j = 0; j < n; j++) {
        const pivot = matrix[diagonal + j] - (j > 0 ? matrix[below + j - 1] * matrix[j] : 0);
        matrix[diagonal + j] = invertPivot(pivot);
        matrix[below + j] *= matrix[diagonal + j];
      }
    },
    solve(factors, x, transpose = false) {
      if (transpose) {
        x[0] *= factors[diagonal];
        for (let j = 1; j < n; j++) x[j] = (x[j] - factors[j] * x[j - 1]) * factors[diagonal + j];
        for (let j = n - 2; j >= 0; j--) x[j] -= factors[below + j] * x[j + 1];
        return;
      }
      for (let j = 1; j < n; j++) x[j] -= factors[below + j - 1] * x[j - 1];
      x[n - 1] *= factors[diagonal + n - 1];
      for (let j = n - 2; j >= 0; j--)
        x[j] = (x[j] - factors[j + 1] * x[j + 1]) * factors[diagonal + j];
    },
    addOuter(matrix, a, b, scale) {
      for (let j = 0; j < n; j++) {
        const weight = scale * b[j];
        if (j > 0) matrix[j] += a[j - 1] * weight;
        matrix[diagonal + j] += a[j] * weight;
        if (j + 1 < n) matrix[below + j] += a[j + 1] * weight;
      }
    },
  };
}

/** Gauss-Jordan elimination in place, with row exchanges. */
function invert(matrix: Float64Array, n: number): void {
  const exchanges = new Int32Array(n);
  function swap(a: number, b: number, stride: number): void {
    for (let i = 0; i < n * stride; i += stride)
      [matrix[a + i], matrix[b + i]] = [matrix[b + i], matrix[a + i]];
  }
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let row = k + 1; row < n; row++)
      if (Math.abs(matrix[row * n + k]) > Math.abs(matrix[best * n + k])) best = row;
    exchanges[k] = best;
    if (best !== k) swap(k * n, best * n, 1);
    const inverse = invertPivot(matrix[k * n + k]);
    matrix[k * n + k] = 1;
    for (let j = 0; j < n; j++) matrix[k * n + j] *= inverse;
    for (let row = 0; row < n; row++) {
      if (row === k) continue;
      const multiple = matrix[row * n + k];
      matrix[row * n + k] = 0;
      for (let j = 0; j < n; j++) matrix[row * n + j] -= multiple * matrix[k * n + j];
    }
  }
  for (let k = n - 1; k >= 0; k--) if (exchanges[k] !== k) swap(k, exchanges[k], n);
}

/** Stored as `[n, n]`. The factors are the inverse. */
export function denseMatrices(n: number): Matrices {
  const spare = new Float64Array(n);
  const multiply: Matrices['multiply'] = (matrix, x, out, transpose = false) => {
    const [rowStride, columnStride] = transpose ? [1, n] : [n, 1];
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += matrix[i * rowStride + j * columnStride] * x[j];
      out[i] = sum;
    }
  };
  return {
    order: n,
    size: n * n,
    multiply,
    factor(matrix) {
      invert(matrix, n);
    },
    solve(inverse, x, transpose) {
      spare.set(x);
      multiply(inverse, spare, x, transpose);
    },
    addOuter(matrix, a, b, scale) {
      for (let i = 0; i < n; i++)
        for (let j = 0; j < n; j++) matrix[i * n + j] += scale * a[i] * b[j];
    },
  };
}
