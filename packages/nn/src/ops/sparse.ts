import {
  customOp,
  routines,
  type SparsePattern,
  type Tensor,
  type Tensor2D,
} from '@orrery-ml/core';
import { checkMatrix } from './shapes.js';

/** How rows are combined. With no rows to combine, each gives zeros. */
export type Aggregation = 'sum' | 'mean' | 'max';

/** The optional parts of {@link sparseProduct}. */
export interface SparseProductOptions {
  /** The value of each entry, fixed or as a tensor that gets a gradient. By default, 1. */
  readonly weights?: Float32Array | Tensor;
  /** Multiplies by Sᵀ: a scatter-add, where S is a gather. */
  readonly transpose?: boolean;
  /** Adds this multiple of `x`, for a square S. @defaultValue 0 */
  readonly selfWeight?: number;
}

/** `S · x` for a sparse `S [rows, columns]` and `x [columns, F]`, in O(entries · F). */
export function sparseProduct(
  pattern: SparsePattern,
  x: Tensor2D,
  options: SparseProductOptions = {},
): Tensor2D {
  const { transpose = false, selfWeight = 0 } = options;
  const { rows, columns, offsets, perRow, indices } = pattern;
  const width = x.shape[1];
  const [inputRows, outputRows] = transpose ? [rows, columns] : [columns, rows];
  checkMatrix('sparseProduct', x, inputRows);
  if (selfWeight !== 0) checkMatrix('sparseProduct with a selfWeight', x, outputRows);
  const [fixed, learned] =
    options.weights instanceof Float32Array ? [options.weights] : [undefined, options.weights];

  return customOp('sparseProduct', [x, learned], ([values, learnedValues], memory) => {
    const weights = learnedValues ?? fixed;
    function multiply(from: Float32Array, out: Float32Array, transpose: boolean): Float32Array {
      const addend = selfWeight === 0 ? undefined : from;
      routines.sparseMatmul({
        rows,
        columns,
        offsets,
        perRow,
        indices,
        width,
        transpose,
        weights,
        x: from,
        addend,
        addendScale: selfWeight,
        out,
      });
      return out;
    }
    return {
      values: multiply(values, memory.empty(outputRows * width), transpose),
      shape: [outputRows, width],
      backward(dy, scratch, [wantsX, wantsWeights]) {
        const dx = wantsX ? multiply(dy, scratch.empty(values.length), !transpose) : undefined;
        if (!wantsWeights || !weights) return [dx];
        const [a, b] = transpose ? [values, dy] : [dy, values];
        const dWeights = scratch.zeros(weights.length);
        routines.sparseDot({ ...pattern, width, a, b, out: dWeights });
        return [dx, dWeights];
      },
    };
  });
}

/** The rows `indices` of `x`, with a gradient that is linear in their number. */
export function gatherRows(x: Tensor2D, indices: Int32Array): Tensor2D {
  return sparseProduct({ rows: indices.length, columns: x.shape[0], indices }, x);
}

function sparseMax(pattern: SparsePattern, x: Tensor2D): Tensor2D {
  const width = x.shape[1];
  checkMatrix('aggregate', x, pattern.columns);
  return customOp('sparseMax', [x], ([values], memory) => {
    const out = memory.empty(pattern.rows * width);
    const { buffer, byteOffset } = memory.empty(out.length);
    const winners = new Int32Array(buffer, byteOffset, out.length);
    routines.sparseMax({ ...pattern, width, x: values, out, winners });
    return {
      values: out,
      shape: [pattern.rows, width],
      backward(dy, scratch) {
        const dx = scratch.zeros(values.length);
        for (let at = 0; at < dy.length; at += width) {
          if (winners[at] < 0) continue; // an empty row
          for (let j = 0; j < width; j++) dx[winners[at + j] * width + j] += dy[at + j];
        }
        return [dx];
      },
    };
  });
}

function meanWeights({ rows, offsets, perRow = 1 }: SparsePattern): Float32Array {
  if (!offsets) return new Float32Array(rows * perRow).fill(1 / perRow);
  const weights = new Float32Array(offsets[rows]);
  for (let row = 0; row < rows; row++) {
    weights.fill(1 / (offsets[row + 1] - offsets[row]), offsets[row], offsets[row + 1]);
  }
  return weights;
}

/** For each row of the pattern, combines the rows of `x [columns, F]` that it lists: `[rows, F]`. */
export function aggregate(pattern: SparsePattern, x: Tensor2D, how: Aggregation): Tensor2D {
  if (how === 'max') return sparseMax(pattern, x);
  return sparseProduct(pattern, x, { weights: how === 'mean' ? meanWeights(pattern) : undefined });
}
