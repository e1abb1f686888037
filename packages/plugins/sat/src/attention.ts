import { customOp, routines, type Pass, type Tensor2D } from '@orrery-ml/core';

/** Queries, keys and values, each `[N, heads · head width]`. */
export interface Projections {
  readonly queries: Tensor2D;
  readonly keys: Tensor2D;
  readonly values: Tensor2D;
}

/** One layer's attention on one graph: `maps[head][u][v]` is the weight that node u gives node v. */
export type AttentionMaps = Float32Array[][];

/**
 * `Dropout(softmax(Q Kᵀ / √(head width))) V` for each head, among the rows of each segment. It
 * takes O(Σ n² d) time, and O(N d) memory.
 */
export function segmentAttention(
  { queries, keys, values }: Projections,
  offsets: Int32Array,
  { heads, dropout }: { readonly heads: number; readonly dropout: number },
  pass: Pass,
): Tensor2D {
  const [rows, width] = queries.shape;
  const rate = pass.training ? dropout : 0;
  const seed = rate > 0 ? pass.rng.integer(2 ** 31) : 0;
  const sizes = { segments: offsets.length - 1, rows, heads, headWidth: width / heads };

  return customOp('segmentAttention', [queries, keys, values], ([q, k, v], memory) => {
    const [out, logSums] = [memory.empty(q.length), memory.empty(heads * rows)];
    const args = { ...sizes, seed, rate, offsets, q, k, v, out, logSums };
    routines.segmentAttention(args);
    return {
      values: out,
      shape: queries.shape,
      backward(dy, scratch) {
        const [dq, dk, dv] = [q, k, v].map(({ length }) => scratch.empty(length));
        routines.segmentAttentionGradient({ ...args, dy, dq, dk, dv });
        return [dq, dk, dv];
      },
    };
  });
}

/** The weights of {@link segmentAttention} when all rows are one segment. */
export function attentionMaps({ queries, keys }: Projections, heads: number): AttentionMaps {
  const [n, width] = queries.shape;
  const headWidth = width / heads;
  const q = queries.dataSync<'float32'>().map((value) => value / Math.sqrt(headWidth));
  const k = keys.dataSync<'float32'>();
  const product = { m: n, n, k: headWidth, transposeB: true, strideA: width, strideB: width };
  const scores = new Float32Array(n * n);

  return Array.from({ length: heads }, (_, head) => {
    const [a, b] = [q.subarray(head * headWidth), k.subarray(head * headWidth)];
    const weights = new Float32Array(n * n);
    routines.matmul({ ...product, a, b, out: scores });
    routines.softmax({ rows: n, width: n, x: scores, out: weights });
    return Array.from({ length: n }, (_, node) => weights.subarray(node * n, (node + 1) * n));
  });
}
