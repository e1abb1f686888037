import { customOp, routines } from '@orrery-ml/core';
import type { GraphBatch, GraphTransform, SparsePattern, Tensor2D } from '@orrery-ml/core';
import type { Adjacency } from './adjacency.js';

const GATE_FLOOR = 1e-6;

/** The entries j → i of an adjacency, as 0/1 matrices. */
export interface Incidence {
  /** `[N, entries]`: sums what arrives at i. Transposed, it copies i to its entries. */
  readonly arrivals: SparsePattern;
  /** `[entries, N]`: copies j to its entries. */
  readonly senders: SparsePattern;
}

export function incidence(batch: GraphBatch, transform: GraphTransform<Adjacency>): Incidence {
  const { offsets, neighbors } = batch.derive(transform);
  return {
    arrivals: { rows: batch.nodeCount, columns: neighbors.length, offsets },
    senders: { rows: neighbors.length, columns: batch.nodeCount, indices: neighbors },
  };
}

function product(
  { rows, columns, offsets, indices }: SparsePattern,
  width: number,
  x: Float32Array,
  out: Float32Array,
  { transpose = false, addend }: { transpose?: boolean; addend?: Float32Array } = {},
): Float32Array {
  routines.sparseMatmul({ rows, columns, offsets, indices, width, transpose, x, addend, out });
  return out;
}

/** `q_ij = receiver_i + sender_j + edge_ij`: `[entries, F]`, from `[N, F]` twice and `[entries, F]`. */
export function sumAtEdges(
  { arrivals, senders }: Incidence,
  receiver: Tensor2D,
  sender: Tensor2D,
  edge: Tensor2D | undefined,
): Tensor2D {
  const [width, entries] = [receiver.shape[1], senders.rows];
  return customOp('sumAtEdges', [receiver, sender, edge], ([atEnd, atStart, addend], memory) => {
    const q = product(senders, width, atStart, memory.empty(entries * width), { addend });
    return {
      values: product(arrivals, width, atEnd, q, { transpose: true, addend: q }),
      shape: [entries, width],
      backward: (dq, scratch) => [
        product(arrivals, width, dq, scratch.empty(atEnd.length)),
        product(senders, width, dq, scratch.empty(atEnd.length), { transpose: true }),
        dq,
      ],
    };
  });
}

/** `own_i + Σ_j σ(q_ij) ⊙ message_j / (Σ_j σ(q_ij) + 10⁻⁶)`: `[N, F]`, for `q [entries, F]`. */
export function gatedMean(
  { arrivals, senders }: Incidence,
  logits: Tensor2D,
  message: Tensor2D,
  own: Tensor2D,
): Tensor2D {
  const [rows, width] = message.shape;
  const { offsets } = arrivals;
  const { indices } = senders;
  return customOp('gatedMean', [logits, message, own], ([q, x, addend], memory) => {
    const [gates, out] = [memory.empty(q.length), memory.empty(x.length)];
    const shared = { rows, columns: rows, offsets, indices, width, epsilon: GATE_FLOOR, x, gates };
    routines.gatedMean({ ...shared, logits: q, addend, out });
    return {
      values: out,
      shape: [rows, width],
      backward(dy, scratch) {
        const [dLogits, dx] = [scratch.empty(q.length), scratch.empty(x.length)];
        routines.gatedMeanGradient({ ...shared, dy, dLogits, dx });
        return [dLogits, dx, dy];
      },
    };
  });
}
