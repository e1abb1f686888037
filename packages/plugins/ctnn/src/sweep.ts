import { routines, type OpMemory } from '@orrery-ml/core';
import type { Span, Step } from './sweep-steps.js';

type Values = Float32Array;

/** What one direction of the Tree-LSTM reads. */
export interface SweepInputs {
  readonly steps: readonly Step[];
  readonly rowCount: number;
  readonly edgeCount: number;
  /** H */
  readonly width: number;
  /** `x W + b`: each row starts with its parts for i, o, g and f. Rows are `stride` apart. */
  readonly projected: Values;
  readonly stride: number;
  /** `[H, 4H]`: U_iou beside U_f. */
  readonly recurrent: Values;
  /** `[edges, H]`, added to the state that is passed along each edge. */
  readonly shifts: Values | undefined;
  /** `[edges, H]`, which is filled with the m_c. */
  readonly messages: Values;
}

/** Where the backward pass works. */
export interface SweepGradients {
  /** `[rows, H]`: the gradient of the states, which is overwritten. */
  readonly dHidden: Values;
  /** Laid out as `projected`. */
  readonly dProjected: Values;
  /** `[edges, 4H]`: the gradient of m U, so that dU = mᵀ dTerms. */
  readonly dTerms: Values;
  /** `[edges, H]` */
  readonly dShifts: Values;
}

/**
 * One direction of the child-sum Tree-LSTM, a level at a time. With m_c = h_c + e_c for each
 * sender c of a node (its children on the way up, its parent on the way down):
 *
 *     [i, o, g] = x W_iou + Σ_c m_c U_iou         f_c = σ(x W_f + m_c U_f)
 *     c = σ(i) tanh(g) + Σ_c f_c c_c              h = σ(o) tanh(c)
 *
 * A forest has as many edges as rows, so one product m U serves all four gates at no extra cost.
 * Every routine sees one level's slice, so the cost is linear in the rows at any depth.
 */
export class Sweep {
  /** `[rows, H]` */
  readonly hidden: Values;
  readonly #inputs: SweepInputs;
  readonly #cells: Values; // [rows, H]
  readonly #gates: Values; // [rows, 4H]
  readonly #forgets: Values; // [edges, H]
  /** Room for one level's m U, and for its senders' cells. */
  readonly #terms: Values;
  readonly #carried: Values;

  /** Runs the forward pass. Rows that are in no step keep a zero state. */
  constructor(inputs: SweepInputs, memory: OpMemory) {
    const { steps, rowCount, edgeCount, width } = inputs;
    this.#inputs = inputs;
    const skipped = rowCount - steps.reduce((sum, { receivers }) => sum + receivers.count, 0);
    const states = (): Values => memory.empty(rowCount * width).fill(0, 0, skipped * width);
    this.hidden = states();
    this.#cells = states();
    this.#gates = memory.empty(4 * rowCount * width);
    this.#forgets = memory.empty(edgeCount * width);
    const widest = steps.reduce((most, { edges }) => Math.max(most, edges.count), 0);
    this.#terms = memory.empty(4 * widest * width);
    this.#carried = memory.empty(widest * width);
    for (const step of steps) this.#advance(step);
  }

  backward(gradients: SweepGradients, memory: OpMemory): void {
    const { steps, rowCount, width } = this.#inputs;
    const dCells = memory.zeros(rowCount * width);
    const dCarried = memory.empty(this.#carried.length);
    for (const step of steps.toReversed()) {
      this.#cellBackward(step, gradients, dCells, dCarried);
      if (step.edges.count === 0) continue;
      this.#returnToSenders(step, dCarried, dCells);
      this.#messagesBackward(step, gradients);
    }
  }

  #advance(step: Step): void {
    const { receivers, edges, receiving } = step;
    const { width, projected, stride, recurrent, shifts } = this.#inputs;
    const messages = this.#slice(this.#inputs.messages, edges);
    this.#gather(step, this.hidden, messages, shifts && this.#slice(shifts, edges));
    routines.matmul({
      m: edges.count,
      n: 4 * width,
      k: width,
      a: messages,
      b: recurrent,
      out: this.#terms,
    });
    const { rows, columns, offsets, perRow, indices } = receiving;
    routines.treeCell({
      rows,
      columns,
      offsets,
      perRow,
      indices,
      width,
      stride,
      projected: projected.subarray(receivers.start * stride),
      terms: this.#terms,
      carried: this.#sendersCells(step),
      gates: this.#slice(this.#gates, receivers, 4),
      forgets: this.#slice(this.#forgets, edges),
      cells: this.#slice(this.#cells, receivers),
      hidden: this.#slice(this.hidden, receivers),
    });
  }

  #cellBackward(step: Step, gradients: SweepGradients, dCells: Values, dCarried: Values): void {
    const { receivers, edges, receiving } = step;
    const { width, stride } = this.#inputs;
    const { rows, columns, offsets, perRow, indices } = receiving;
    routines.treeCellGradient({
      rows,
      columns,
      offsets,
      perRow,
      indices,
      width,
      stride,
      gates: this.#slice(this.#gates, receivers, 4),
      forgets: this.#slice(this.#forgets, edges),
      carried: this.#sendersCells(step),
      dHidden: this.#slice(gradients.dHidden, receivers),
      dCells: this.#slice(dCells, receivers),
      dProjected: gradients.dProjected.subarray(receivers.start * stride),
      dTerms: this.#slice(gradients.dTerms, edges, 4),
      dCarried,
    });
  }

  /** With dt the gradient of m U: dm = dt Uᵀ, which goes to both h_c and e_c. */
  #messagesBackward(step: Step, { dTerms, dShifts, dHidden }: SweepGradients): void {
    const { width, recurrent } = this.#inputs;
    const { edges } = step;
    const dm = this.#slice(dShifts, edges);
    routines.matmul({
      m: edges.count,
      n: width,
      k: 4 * width,
      a: this.#slice(dTerms, edges, 4),
      b: recurrent,
      transposeB: true,
      out: dm,
    });
    this.#returnToSenders(step, dm, dHidden);
  }

  /** `[edges, H]`. On the way up each sender has one edge, so nothing is copied. */
  #sendersCells(step: Step): Values {
    if (!step.sending.indices) return this.#slice(this.#cells, step.senders);
    this.#gather(step, this.#cells, this.#carried);
    return this.#carried;
  }

  /** Gives each edge its sender's row of `byRow`, plus `addend`. */
  #gather({ senders, sending }: Step, byRow: Values, out: Values, addend?: Values): void {
    const { rows, columns, indices } = sending;
    const [x, { width }] = [this.#slice(byRow, senders), this.#inputs];
    routines.sparseMatmul({ rows, columns, indices, width, transpose: false, x, addend, out });
  }

  /** Adds each edge's row of `x` to its sender's row of `byRow`. */
  #returnToSenders({ senders, sending }: Step, x: Values, byRow: Values): void {
    const { rows, columns, indices } = sending;
    const [out, { width }] = [this.#slice(byRow, senders), this.#inputs];
    routines.sparseMatmul({ rows, columns, indices, width, transpose: true, x, addend: out, out });
  }

  #slice(values: Values, { start, count }: Span, parts = 1): Values {
    const width = parts * this.#inputs.width;
    return values.subarray(start * width, (start + count) * width);
  }
}
