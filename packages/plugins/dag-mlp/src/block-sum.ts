import { customOp, routines, type SparsePattern, type Tensor2D } from '@orrery-ml/core';

/** A sparse matrix that acts on one of several dense ones. */
export interface Block extends SparsePattern {
  /** Which of them. */
  readonly source: number;
  /** The value of each entry; 1 by default. */
  readonly weights?: Float32Array;
  /** In place of weights: for each entry, a row of the table that shifts it before a ReLU. */
  readonly lookup?: Int32Array;
}

/**
 * `Σ_b S_b · sources[b.source]` as one op, in O((entries + blocks · rows) · F). An entry of a block
 * with a `lookup` adds `ReLU(x + table[lookup])`. No two blocks may have one source.
 *
 * @param sources - Each `[any, F]`.
 * @returns `[rows, F]`
 */
export function blockSum(
  rows: number,
  blocks: readonly Block[],
  sources: readonly Tensor2D[],
  shifts?: Tensor2D,
): Tensor2D {
  const width = sources[0].shape[1];
  const size = rows * width;
  const tableRows = shifts?.shape[0] ?? 0;
  const inputs = [shifts, ...blocks.map(({ source }) => sources[source])] as const;

  return customOp('blockSum', inputs, ([table, ...states], memory) => {
    const out = blocks.length > 0 ? memory.empty(size) : memory.zeros(size);
    let part: Float32Array | undefined;
    blocks.forEach(({ columns, offsets, indices, weights, lookup }, i) => {
      const x = states[i];
      if (!table || !lookup) {
        const addend = i > 0 ? out : undefined;
        routines.sparseMatmul({ rows, columns, offsets, indices, width, weights, x, addend, out });
        return;
      }
      const sum = i > 0 ? (part ??= memory.empty(size)) : out;
      routines.rectifiedSum({
        rows,
        columns,
        offsets,
        indices,
        width,
        tableRows,
        lookup,
        x,
        table,
        out: sum,
      });
      if (sum !== out) routines.scaledAdd({ size, a: out, b: sum, out });
    });

    return {
      values: out,
      shape: [rows, width],
      backward(dy, scratch) {
        const dShifts = scratch.zeros(tableRows * width);
        const dStates = blocks.map(({ columns, offsets, indices, weights, lookup }, i) => {
          const dx = scratch.empty(columns * width);
          if (!table || !lookup) {
            routines.sparseMatmul({
              rows,
              columns,
              offsets,
              indices,
              width,
              transpose: true,
              weights,
              x: dy,
              out: dx,
            });
            return dx;
          }
          const dTable = scratch.empty(table.length);
          routines.rectifiedSumGradient({
            rows,
            columns,
            offsets,
            indices,
            width,
            tableRows,
            lookup,
            x: states[i],
            table,
            dy,
            dx,
            dTable,
          });
          routines.scaledAdd({ size: table.length, a: dShifts, b: dTable, out: dShifts });
          return dx;
        });
        return [dShifts, ...dStates];
      },
    };
  });
}
