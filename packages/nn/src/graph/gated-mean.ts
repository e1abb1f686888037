import { customOp, routines } from '@orrery-ml/core';
import type { GraphBatch, GraphTransform, SparsePattern, Tensor2D } from '@orrery-ml/core';
import type { Adjacency } from './adjacency.js';

const GATE_FLOOR = Float32Array.of(1e-6);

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
  const [entries, size] = [senders.rows, logits.size];
  return customOp('gatedMean', [logits, message, own], ([q, sent, kept], memory) => {
    const gates = memory.empty(size);
    routines.unary({ op: 'sigmoid', size, x: q, out: gates });
    const total = product(arrivals, width, gates, memory.empty(sent.length));
    const floor = { b: GATE_FLOOR, bRows: 1, bWidth: 1 };
    routines.binary({ op: 'add', rows, width, a: total, out: total, ...floor });
    const gated = product(senders, width, sent, memory.empty(size));
    routines.binary({ op: 'multiply', rows: entries, width, a: gated, b: gates, out: gated });
    const mean = product(arrivals, width, gated, memory.empty(sent.length));
    routines.binary({ op: 'divide', rows, width, a: mean, b: total, out: mean });
    const out = memory.empty(sent.length);
    routines.scaledAdd({ size: out.length, a: mean, b: kept, out });

    return {
      values: out,
      shape: [rows, width],
      // With s = dy / total at i: dMessage_j = Σ_i σ ⊙ s, and dσ_ij = s ⊙ (message_j - mean_i).
      backward(dy, scratch) {
        const atNodes = scratch.empty(sent.length);
        routines.binary({ op: 'divide', rows, width, a: dy, b: total, out: atNodes });
        const share = product(arrivals, width, atNodes, scratch.empty(size), { transpose: true });

        const dq = product(senders, width, sent, scratch.empty(size));
        routines.scaledAdd({ size: sent.length, scaleA: -1, a: mean, out: atNodes });
        product(arrivals, width, atNodes, dq, { transpose: true, addend: dq });
        routines.binary({ op: 'multiply', rows: entries, width, a: dq, b: share, out: dq });
        routines.unaryGradient({ op: 'sigmoid', size, x: q, dy: dq, dx: dq });

        routines.binary({ op: 'multiply', rows: entries, width, a: share, b: gates, out: share });
        return [dq, product(senders, width, share, atNodes, { transpose: true }), dy];
      },
    };
  });
}
