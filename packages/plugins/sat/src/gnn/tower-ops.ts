import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import type { EdgeVectors, Neighborhoods } from './neighborhoods.js';

/** `x [N, towers · in]` by `weight [towers, in, out]`, tower by tower, plus `bias [towers · out]`. */
export function towerProduct(x: Tensor2D, weight: Tensor, bias?: Tensor): Tensor2D {
  const [batch, inputs, outputs] = weight.shape as [number, number, number];
  const [rows] = x.shape;
  const [inputWidth, outputWidth] = [batch * inputs, batch * outputs];

  return customOp('towerProduct', [x, weight, bias], ([a, w, b], memory) => {
    const out = memory.empty(rows * outputWidth);
    routines.matmul({
      batch,
      m: rows,
      n: outputs,
      k: inputs,
      a,
      strideA: inputWidth,
      batchStrideA: inputs,
      b: w,
      out,
      strideOut: outputWidth,
      batchStrideOut: outputs,
    });
    if (b) routines.binary({ op: 'add', rows, width: outputWidth, a: out, b, bRows: 1, out });
    return {
      values: out,
      shape: [rows, outputWidth],
      backward(dy, scratch) {
        const dx = scratch.empty(a.length);
        routines.matmul({
          batch,
          m: rows,
          n: inputs,
          k: outputs,
          a: dy,
          strideA: outputWidth,
          batchStrideA: outputs,
          b: w,
          transposeB: true,
          out: dx,
          strideOut: inputWidth,
          batchStrideOut: inputs,
        });
        const dWeight = {
          batch,
          m: inputs,
          n: outputs,
          k: rows,
          a,
          transposeA: true,
          strideA: inputWidth,
          batchStrideA: inputs,
          b: dy,
          strideB: outputWidth,
          batchStrideB: outputs,
        };
        if (!b) return [dx, dWeight];
        const dBias = scratch.empty(outputWidth);
        routines.reduce({
          op: 'sum',
          outer: 1,
          length: rows,
          inner: outputWidth,
          x: dy,
          out: dBias,
        });
        return [dx, dWeight, dBias];
      },
    };
  });
}

/**
 * The mean, sum and maximum over j of `receivers_i + senders_j + table[lookup_ij]`, each `[·, d]`.
 * @returns `[N, 3d]`, with the three of each tower side by side.
 */
export function summarizeMessages(
  receivers: Tensor2D,
  senders: Tensor2D,
  edges: EdgeVectors | undefined,
  { pattern }: Neighborhoods,
  towers: number,
): Tensor2D {
  const [rows, width] = receivers.shape;
  const inputs = [receivers, senders, edges?.table] as const;
  const sizes = { ...pattern, groups: towers, width, tableRows: edges?.table.shape[0] };

  return customOp('summarizeMessages', inputs, ([own, x, table], memory) => {
    const out = memory.empty(3 * own.length);
    const { buffer, byteOffset } = memory.empty(own.length);
    const winners = new Int32Array(buffer, byteOffset, own.length);
    const shared = { ...sizes, lookup: edges?.lookup, winners };
    routines.sparseSummary({ own, x, table, out, ...shared });
    return {
      values: out,
      shape: [rows, 3 * width],
      backward(dy, scratch) {
        const [dOwn, dx] = [scratch.empty(own.length), scratch.empty(x.length)];
        const dTable = table && scratch.empty(table.length);
        routines.sparseSummaryGradient({ dy, dOwn, dx, dTable, ...shared });
        return [dOwn, dx, dTable];
      },
    };
  });
}
