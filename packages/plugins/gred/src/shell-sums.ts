import { customOp, routines, type Tensor2D } from '@orrery-ml/core';
import type { ShellRows } from './shell-rows.js';

/**
 * a[v, k] = Σ_{u: d(u,v)=k} h_u, as one op in O(P·F) for P pairs within K hops.
 *
 * @param h - Node states, `[N, F]`.
 * @returns `[rows, F]`, in the order of `rows`.
 */
export function shellSums(h: Tensor2D, { table, segments }: ShellRows): Tensor2D {
  const [nodeCount, width] = h.shape;
  const overShells = {
    rows: table.rows,
    columns: nodeCount,
    offsets: table.offsets,
    indices: table.indices,
    width,
  };
  const toRows = { rows: segments.length, columns: table.rows, indices: segments, width };

  return customOp('shellSums', [h], ([states], memory) => {
    const sums = memory.empty((nodeCount + segments.length) * width);
    const perSegment = memory.empty(table.rows * width);
    sums.set(states);
    routines.sparseMatmul({ ...overShells, x: states, out: perSegment });
    routines.sparseMatmul({ ...toRows, x: perSegment, out: sums.subarray(states.length) });
    return {
      values: sums,
      shape: [nodeCount + segments.length, width],
      backward(dSums, scratch) {
        const dStates = scratch.empty(states.length);
        routines.sparseMatmul({
          ...toRows,
          transpose: true,
          x: dSums.subarray(states.length),
          out: perSegment,
        });
        routines.sparseMatmul({
          ...overShells,
          transpose: true,
          x: perSegment,
          addend: dSums,
          out: dStates,
        });
        return [dStates];
      },
    };
  });
}
