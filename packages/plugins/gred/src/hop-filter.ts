import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import type { ShellRows } from './shell-rows.js';

/**
 * y_v = Σ_{k=0..K} x[v, k] · M_k, as one op: a product for each hop, and then a sum for each node.
 * Empty shells count like any others.
 *
 * @param x - `[rows, F]`, in the order of `rows`.
 * @param response - The M_k, `[K + 1, F, F]`.
 * @returns `[N, F]`
 */
export function hopFilter(
  x: Tensor2D,
  response: Tensor,
  { table, starts, rowOf }: ShellRows,
): Tensor2D {
  const [rowCount, width] = x.shape;
  const taps = table.maxHops + 1;
  const overHops = { rows: table.columns, columns: rowCount, perRow: taps, indices: rowOf, width };
  const rowsAt = (values: Float32Array, hop: number): Float32Array =>
    values.subarray(starts[hop] * width);
  const tapAt = (values: Float32Array, hop: number): Float32Array =>
    values.subarray(hop * width * width);

  return customOp('hopFilter', [x, response], ([inputs, matrices], memory) => {
    const [terms, y] = [memory.empty(inputs.length), memory.empty(table.columns * width)];
    for (let hop = 0; hop < taps; hop++) {
      const m = starts[hop + 1] - starts[hop];
      routines.matmul({
        m,
        n: width,
        k: width,
        a: rowsAt(inputs, hop),
        b: tapAt(matrices, hop),
        out: rowsAt(terms, hop),
      });
    }
    routines.sparseMatmul({ x: terms, out: y, ...overHops });

    return {
      values: y,
      shape: [table.columns, width],
      backward(dy, scratch) {
        const dTerms = terms; // their values are no longer needed
        const [dInputs, dMatrices] = [scratch.empty(inputs.length), scratch.empty(matrices.length)];
        routines.sparseMatmul({ transpose: true, x: dy, out: dTerms, ...overHops });
        for (let hop = 0; hop < taps; hop++) {
          const count = starts[hop + 1] - starts[hop];
          const g = rowsAt(dTerms, hop);
          routines.matmul({
            m: count,
            n: width,
            k: width,
            a: g,
            b: tapAt(matrices, hop),
            transposeB: true,
            out: rowsAt(dInputs, hop),
          });
          routines.matmul({
            m: width,
            n: width,
            k: count,
            a: rowsAt(inputs, hop),
            transposeA: true,
            b: g,
            out: tapAt(dMatrices, hop),
          });
        }
        return [dInputs, dMatrices];
      },
    };
  });
}
