import { checkPositiveIntegers, OrreryError, Rng } from '@orrery-ml/core';
import { columnNorms, columnsOf, combine, orthonormalize } from './blocks.js';
import { projectedEigen, zeroBlock, type Block } from './blocks.js';
import { withFixedSign, type Eigensystem } from './symmetric-eigen.js';

/** An `[n, n]` matrix in compressed rows, with both of its triangles. Repeated entries add up. */
export interface SparseMatrix {
  /** `[n + 1]` */
  readonly offsets: Int32Array;
  /** The column of each entry. */
  readonly indices: Int32Array;
  /** The value of each entry. */
  readonly values: Float64Array;
}

/** The settings of {@link sparseSymmetricEigen}. */
export interface SparseEigenOptions {
  /**
   * Multiplies the columns of `x [n, width]`, in place, by a positive semi-definite approximation
   * of the matrix's inverse. It changes only the speed: eigenvalues that are tiny beside the
   * largest are out of reach without one.
   */
  readonly precondition?: (x: Float64Array, width: number) => void;
  /** A known eigenvector, `[n]`, to leave out. */
  readonly exclude?: Float64Array;
  /** The largest |Av - λv|, as a share of the largest |λ| found. @defaultValue 1e-7 */
  readonly tolerance?: number;
  /** The most iterations to try. @defaultValue 1000 */
  readonly maxIterations?: number;
}

/** Residuals this small, as a share of the matrix's norm, are rounding. */
const ROUNDING = 1e-13;
/** Spare vectors widen the gap that the last wanted one converges by. */
const MIN_SPARE = 8;

const firstColumns = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function multiply({ offsets, indices, values }: SparseMatrix, block: Block): Block {
  const { rows, width, values: x } = block;
  const out = new Float64Array(x.length);
  for (let row = 0; row < rows; row++) {
    const to = row * width;
    const end = offsets[row + 1];
    let entry = offsets[row];
    // Two entries at a time halve the writes.
    for (; entry + 1 < end; entry += 2) {
      const a = values[entry];
      const b = values[entry + 1];
      const first = indices[entry] * width;
      const second = indices[entry + 1] * width;
      for (let j = 0; j < width; j++) out[to + j] += a * x[first + j] + b * x[second + j];
    }
    if (entry === end) continue;
    const last = indices[entry] * width;
    for (let j = 0; j < width; j++) out[to + j] += values[entry] * x[last + j];
  }
  return { rows, width, values: out };
}

/** The largest sum of sizes in a row, which bounds the eigenvalues. Symmetry is probed at random. */
function checkedNorm(matrix: SparseMatrix, rng: Rng): number {
  const { offsets, indices, values } = matrix;
  const n = offsets.length - 1;
  const refuse = (reason: string): never => {
    throw new OrreryError('data', `sparseSymmetricEigen: ${reason}.`);
  };
  if (offsets[0] !== 0 || offsets[n] !== indices.length || values.length !== indices.length)
    refuse('the offsets must run from 0 to the number of indices and of values');
  if (indices.some((index) => index < 0 || index >= n)) refuse(`an index is outside [0, ${n})`);

  const probe = Float64Array.from({ length: n }, () => rng.uniform(1, 2));
  const asymmetry = new Float64Array(n); // (A - Aᵀ) · probe
  let norm = 0;
  for (let row = 0; row < n; row++) {
    let sum = 0;
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      sum += Math.abs(values[entry]);
      asymmetry[row] += values[entry] * probe[indices[entry]];
      asymmetry[indices[entry]] -= values[entry] * probe[row];
    }
    norm = Math.max(norm, sum);
  }
  if (!Number.isFinite(norm)) refuse('the matrix has an entry that is not finite');
  const odd = asymmetry.findIndex((value) => Math.abs(value) > 1e-10 * norm);
  if (odd >= 0) refuse(`row ${odd} differs from column ${odd}`);
  return norm;
}

/** AX - XΛ */
function residualsOf(x: Block, image: Block, eigenvalues: Float64Array): Block {
  const residuals = zeroBlock(x.rows, x.width);
  for (let row = 0, at = 0; row < x.rows; row++) {
    for (let j = 0; j < x.width; j++, at++)
      residuals.values[at] = image.values[at] - eigenvalues[j] * x.values[at];
  }
  return residuals;
}

function eigensystemOf(x: Block, values: Float64Array): Eigensystem {
  const vectors = new Float64Array(values.length * x.rows);
  values.forEach((_, i) => {
    vectors.set(withFixedSign(columnsOf(x, [i]).values), i * x.rows);
  });
  return { values, vectors };
}

/**
 * The `count` lowest eigenpairs of a large sparse symmetric matrix, or all if it has fewer, by
 * LOBPCG: the best vectors X in the span of the last X, its last move P and its preconditioned
 * residuals W. A whole block starts at random, with a fixed seed, so repeated eigenvalues are all
 * found. An iteration takes O(entries · count + n · count²) time, and memory for about a dozen
 * `[n, count]` matrices.
 *
 * @throws An `OrreryError` if the iteration does not converge.
 */
export function sparseSymmetricEigen(
  matrix: SparseMatrix,
  count: number,
  { precondition, exclude, tolerance = 1e-7, maxIterations = 1000 }: SparseEigenOptions = {},
): Eigensystem {
  checkPositiveIntegers('sparseSymmetricEigen', { count, maxIterations });
  const n = matrix.offsets.length - 1;
  const rng = new Rng('sparseSymmetricEigen');
  const norm = checkedNorm(matrix, rng);
  const known = exclude ? [orthonormalize({ rows: n, width: 1, values: exclude.slice() }, [])] : [];
  const spare = Math.max(MIN_SPARE, Math.ceil(count / 4));
  const start = zeroBlock(n, Math.min(count + spare, n));
  for (let at = 0; at < start.values.length; at++) start.values[at] = rng.uniform(-1, 1);

  let basis = [orthonormalize(start, known)];
  let images = [multiply(matrix, basis[0])];
  let active: number[] = [];
  const { width } = basis[0];
  for (let iteration = 0; ; iteration++) {
    const ritz = projectedEigen(basis, images);
    const best = columnsOf(ritz.vectors, firstColumns(width));
    const x = combine(basis, best);
    const image = multiply(matrix, x);
    const residuals = residualsOf(x, image, ritz.values);

    const values = ritz.values.slice(0, Math.min(count, width));
    const limit = tolerance * Math.max(0, ...values.map(Math.abs)) + ROUNDING * norm;
    const errors = columnNorms(residuals);
    const worst = Math.max(0, ...errors.subarray(0, count));
    if (worst <= limit) return eigensystemOf(x, values);
    if (iteration === maxIterations) {
      throw new OrreryError(
        'data',
        `The ${count} lowest eigenpairs of a matrix of order ${n} did not converge in ` +
          `${maxIterations} iterations: a residual is ${worst.toExponential(1)}, and must be ` +
          `under ${limit.toExponential(1)}. Ask for another number of them.`,
      );
    }

    // P is made orthogonal to X among the coefficients, where that is cheap and stable.
    const moves = columnsOf(ritz.vectors, active);
    moves.values.fill(0, 0, width * moves.width);
    const p = combine(basis, orthonormalize(moves, [best]));
    active = firstColumns(width).filter((column) => errors[column] > limit);
    const directions = columnsOf(residuals, active);
    precondition?.(directions.values, directions.width);
    const w = orthonormalize(directions, [...known, x, p]);
    basis = [x, p, w];
    images = [image, multiply(matrix, p), multiply(matrix, w)];
  }
}
