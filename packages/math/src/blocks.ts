// Tall matrices, whose few columns are long vectors, and the dense steps of a block iteration.
import { routines } from '@orrery-ml/core';
import { symmetricEigen } from './symmetric-eigen.js';

/** `[rows, width]`, row-major. */
export interface Block {
  readonly rows: number;
  readonly width: number;
  readonly values: Float64Array;
}

export function zeroBlock(rows: number, width: number): Block {
  return { rows, width, values: new Float64Array(rows * width) };
}

/** `aᵀ · b` */
function innerProducts(a: Block, b: Block): Block {
  const result = zeroBlock(a.width, b.width);
  routines.matmul64({
    m: a.width,
    n: b.width,
    k: a.rows,
    a: a.values,
    transposeA: true,
    b: b.values,
    out: result.values,
  });
  return result;
}

/** `[B₁ B₂ …] · coefficients`, added to `sum` in place if there is one. */
export function combine(
  blocks: readonly Block[],
  coefficients: Block,
  sum = zeroBlock(blocks[0].rows, coefficients.width),
): Block {
  let first = 0;
  for (const { rows, width, values } of blocks) {
    const b = coefficients.values.subarray(first * sum.width);
    const sizes = { m: rows, n: sum.width, k: width };
    routines.matmul64({ ...sizes, a: values, b, out: sum.values, accumulate: true });
    first += width;
  }
  return sum;
}

/** A copy of some columns. */
export function columnsOf({ rows, width, values }: Block, columns: readonly number[]): Block {
  const picked = zeroBlock(rows, columns.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (const column of columns) picked.values[at++] = values[row * width + column];
  }
  return picked;
}

export function columnNorms({ rows, width, values }: Block): Float64Array {
  const squares = new Float64Array(width);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let j = 0; j < width; j++, at++) squares[j] += values[at] * values[at];
  }
  return squares.map(Math.sqrt);
}

/**
 * The eigenpairs of Sᵀ(AS), for a symmetric A, from the blocks of S and those of AS. The vectors
 * are columns.
 */
export function projectedEigen(
  basis: readonly Block[],
  images: readonly Block[],
): { values: Float64Array; vectors: Block } {
  const size = basis.reduce((sum, { width }) => sum + width, 0);
  const matrix = new Float64Array(size * size);
  for (let i = 0, top = 0; i < basis.length; top += basis[i++].width) {
    for (let j = i, left = top; j < basis.length; left += basis[j++].width) {
      const { width, values } = innerProducts(basis[i], images[j]);
      values.forEach((value, at) => {
        const [row, column] = [top + Math.floor(at / width), left + (at % width)];
        matrix[row * size + column] = matrix[column * size + row] = value;
      });
    }
  }
  const { values, vectors } = symmetricEigen(matrix, size);
  const transposed = vectors.map((_, at) => vectors[(at % size) * size + Math.floor(at / size)]);
  return { values, vectors: { rows: size, width: size, values: transposed } };
}

/** The squared length under which a direction is dropped, in the first pass and in the second. */
const NEGLIGIBLE = [1e-14, 1e-2];

/**
 * An orthonormal basis of what `block` adds to the orthonormal blocks `others`; it can have fewer
 * columns. It overwrites `block`. A second pass removes what rounding left in the first.
 */
export function orthonormalize(block: Block, others: readonly Block[]): Block {
  const scales = columnNorms(block).map((norm) => (norm > 0 ? 1 / norm : 0));
  for (let row = 0, at = 0; row < block.rows; row++) {
    for (let j = 0; j < block.width; j++) block.values[at++] *= scales[j];
  }
  return NEGLIGIBLE.reduce((current, negligible) => {
    for (const other of others) {
      const overlap = innerProducts(other, current);
      combine([other], { ...overlap, values: overlap.values.map((value) => -value) }, current);
    }
    const { values, vectors } = projectedEigen([current], [current]);
    const kept = [...values.keys()].filter((i) => values[i] > negligible);
    const whitening = columnsOf(vectors, kept);
    whitening.values.forEach((value, at) => {
      whitening.values[at] = value / Math.sqrt(values[kept[at % kept.length]]);
    });
    return combine([current], whitening);
  }, block);
}
