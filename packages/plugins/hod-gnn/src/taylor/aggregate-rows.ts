import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import type { Hop } from '../layout/layout.js';

/**
 * One aggregation of states or coefficients, as one op: `(1 + ε) K x + scale · S x`.
 *
 * @param x - `[hop.columns, F]`
 * @param messages - `[entries, F]`: if given, each entry of S adds its own row of this.
 * @returns `[hop.rows, F]`
 */
export function aggregateRows(
  hop: Hop,
  x: Tensor2D,
  epsilon: Tensor,
  scale: number,
  messages?: Tensor2D,
): Tensor2D {
  const { rows, offsets, weights, kept } = hop;
  const width = x.shape[1];
  const size = rows * width;
  const [columns, indices] = messages ? [messages.shape[0]] : [hop.columns, hop.indices];
  const sum = { rows, columns, offsets, indices, weights, width };
  // K gathers where the list shrinks, and scatters where it grows.
  const grows = rows > hop.columns;
  const [short, long] = grows ? [hop.columns, rows] : [rows, hop.columns];
  const keep = { rows: short, columns: long, indices: kept, width };

  return customOp('aggregateRows', [x, epsilon, messages], ([values, [shift], sent], memory) => {
    const own = kept ? memory.empty(size) : values;
    if (kept) routines.sparseMatmul({ transpose: grows, x: values, out: own, ...keep });
    const out = memory.empty(size);
    const addendScale = (1 + shift) / scale;
    routines.sparseMatmul({ x: sent ?? values, addend: own, addendScale, out, ...sum });
    if (scale !== 1) routines.scaledAdd({ size, a: out, scaleA: scale, out });

    return {
      values: out,
      shape: [rows, width],
      backward(dy, scratch, [wantsX, , wantsMessages]) {
        const dEpsilon = scratch.empty(1);
        routines.sparseDot({ rows: 1, columns: 1, width: size, a: dy, b: own, out: dEpsilon });
        if (!wantsX && !wantsMessages) return [undefined, dEpsilon];

        const [dx, dSent] = [scratch.empty(values.length), scratch.empty(columns * width)];
        routines.sparseMatmul({ transpose: true, x: dy, out: dSent, ...sum });
        if (kept) routines.sparseMatmul({ transpose: !grows, x: dy, out: dx, ...keep });
        const [a, b] = [kept ? dx : dy, sent ? undefined : dSent];
        routines.scaledAdd({ size: dx.length, a, scaleA: 1 + shift, b, scaleB: scale, out: dx });
        if (sent) routines.scaledAdd({ size: dSent.length, a: dSent, scaleA: scale, out: dSent });
        return [dx, dEpsilon, dSent];
      },
    };
  });
}
