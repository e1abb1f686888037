import { customOp, routines, type Tensor2D } from '@orrery-ml/core';
import { checkMatrix } from './shapes.js';

/** Puts matrices `[N, width_i]` side by side, as one op in each direction. */
export function concatColumns(parts: readonly Tensor2D[]): Tensor2D {
  const [rows] = parts[0].shape;
  const starts = [0];
  for (const part of parts) {
    checkMatrix('concatColumns', part, rows);
    starts.push(starts[starts.length - 1] + part.shape[1]);
  }
  const total = starts[parts.length];
  return customOp('concatColumns', parts, (values, memory) => {
    const joined = memory.empty(rows * total);
    values.forEach((x, i) => {
      const [width, out] = [parts[i].shape[1], joined.subarray(starts[i])];
      routines.copyRows({ rows, width, x, strideX: width, out, strideOut: total });
    });
    return {
      values: joined,
      shape: [rows, total],
      backward: (dy, scratch, wanted) =>
        parts.map(({ shape: [, width] }, i) => {
          if (!wanted[i]) return undefined;
          const [x, out] = [dy.subarray(starts[i]), scratch.empty(rows * width)];
          routines.copyRows({ rows, width, x, strideX: total, out, strideOut: width });
          return out;
        }),
    };
  });
}
