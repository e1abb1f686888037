import { routines, type OpMemory, type SparsePattern } from '@orrery-ml/core';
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
}

/** Where the backward pass works. */
export interface SweepGradients {
  /** `[rows, H]`: the gradient of the states, which is overwritten. */
  readonly dHidden: Values;
  /** Laid out as `projected`. */
  readonly dProjected: Values;
  readonly dRecurrent: Values;
  /** `[edges, H]` */
  readonly dShifts: Values;
}

/**
 * One direction of the child-sum Tree-LSTM, a level at a time. With m_c = h_c + e_c for each
 * sender c of a node (its children on the way up, its parent on the way down):
 *
 *     [i, o, g] = x W_iou + (Σ_c m_c) U_iou       f_c = σ(x W_f + m_c U_f)
 *     c = σ(i) tanh(g) + Σ_c f_c c_c              h = σ(o) tanh(c)
 *
 * Every routine sees one level's slice, so the cost is linear in the rows at any depth. Gates are
 * kept before their activation and activated again on the way back, which is cheaper than memory.
 */
export class Sweep {
  /** `[rows, H]` */
  readonly hidden: Values;
  readonly #inputs: SweepInputs;
  readonly #cells: Values; // [rows, H]
  readonly #sums: Values; // [rows, H]: Σ_c m_c
  readonly #gates: Values; // for each level, [3, its rows, H]
  readonly #messages: Values; // [edges, H]
  readonly #forgets: Values; // [edges, H]
  /** Room for one level's activated i and o, g, f and tanh(c), and for two other results. */
  readonly #level: Record<'io' | 'g' | 'f' | 't' | 'first' | 'second', Values>;

  /** Runs the forward pass. Rows that are in no step keep a zero state. */
  constructor(inputs: SweepInputs, memory: OpMemory) {
    const { steps, rowCount, edgeCount, width } = inputs;
    this.#inputs = inputs;
    const skipped = rowCount - steps.reduce((sum, { receivers }) => sum + receivers.count, 0);
    const states = (): Values => memory.empty(rowCount * width).fill(0, 0, skipped * width);
    this.hidden = states();
    this.#cells = states();
    this.#sums = states();
    this.#gates = memory.empty(3 * rowCount * width);
    this.#messages = memory.empty(edgeCount * width);
    this.#forgets = memory.empty(edgeCount * width);
    const widest = steps.reduce((most, { receivers }) => Math.max(most, receivers.count), 0);
    const [io, g, f, t, first, second] = [2, 1, 1, 1, 1, 1].map((parts) =>
      memory.empty(parts * widest * width),
    );
    this.#level = { io, g, f, t, first, second };
    for (const step of steps) {
      this.#openGates(step);
      this.#updateStates(step);
    }
  }

  backward(gradients: SweepGradients, memory: OpMemory): void {
    const { steps, rowCount, edgeCount, width, stride } = this.#inputs;
    const { dProjected, dRecurrent } = gradients;
    const dCells = memory.zeros(rowCount * width);
    const dForgets = memory.empty(edgeCount * width);
    const dGates = memory.empty(3 * this.#level.g.length);
    for (const step of steps.toReversed()) {
      this.#activate(step);
      this.#gatesBackward(step, gradients, dCells, dGates);
      this.#forgetsBackward(step, dProjected, dCells, dForgets);
      this.#messagesBackward(step, gradients, dForgets);
    }
    // dU_iou = Σ sᵀ da and dU_f = Σ mᵀ df, for all levels at once.
    const intoU = { m: width, transposeA: true, strideOut: 4 * width };
    routines.matmul({
      ...intoU,
      n: 3 * width,
      k: rowCount,
      a: this.#sums,
      b: dProjected,
      strideB: stride,
      out: dRecurrent,
    });
    routines.matmul({
      ...intoU,
      n: width,
      k: edgeCount,
      a: this.#messages,
      b: dForgets,
      out: dRecurrent.subarray(3 * width),
    });
  }

  #openGates({ receivers, senders, edges, receiving, sending }: Step): void {
    const { width, projected, stride, recurrent, shifts } = this.#inputs;
    const messages = this.#slice(this.#messages, edges);
    const sums = this.#slice(this.#sums, receivers);
    const forgets = this.#slice(this.#forgets, edges);
    const gates = this.#slice(this.#gates, receivers, 3);
    this.#gather(
      sending,
      this.#slice(this.hidden, senders),
      messages,
      shifts && this.#slice(shifts, edges),
    );
    this.#scatter(receiving, messages, sums);

    const rows = receivers.count;
    for (let gate = 0; gate < 4; gate++) {
      const x = projected.subarray(receivers.start * stride + gate * width);
      const out = gate < 3 ? gates.subarray(gate * rows * width) : this.#level.first;
      routines.copyRows({ rows, width, x, strideX: stride, out, strideOut: width });
    }
    this.#gather(receiving, this.#level.first, forgets);
    if (edges.count === 0) return;
    const strideB = 4 * width;
    routines.matmul({
      batch: 3,
      m: rows,
      n: width,
      k: width,
      a: sums,
      batchStrideA: 0,
      b: recurrent,
      strideB,
      batchStrideB: width,
      accumulate: true,
      out: gates,
    });
    routines.matmul({
      m: edges.count,
      n: width,
      k: width,
      a: messages,
      b: recurrent.subarray(3 * width),
      strideB,
      accumulate: true,
      out: forgets,
    });
  }

  #activate({ receivers, edges }: Step): void {
    const { io, g, f } = this.#level;
    const size = receivers.count * this.#inputs.width;
    const gates = this.#slice(this.#gates, receivers, 3);
    const forgets = this.#slice(this.#forgets, edges);
    routines.unary({ op: 'sigmoid', size: 2 * size, x: gates, out: io });
    routines.unary({ op: 'tanh', size, x: gates.subarray(2 * size), out: g });
    routines.unary({ op: 'sigmoid', size: forgets.length, x: forgets, out: f });
  }

  #updateStates(step: Step): void {
    const { receivers, senders, edges, receiving, sending } = step;
    const { io, g, f, t, first: carried } = this.#level;
    const cells = this.#slice(this.#cells, receivers);
    this.#activate(step);
    this.#gather(sending, this.#slice(this.#cells, senders), carried);
    this.#multiply(edges, f, carried, carried);
    this.#multiply(receivers, io, g, cells);
    this.#scatter(receiving, carried, cells, cells);
    routines.unary({ op: 'tanh', size: cells.length, x: cells, out: t });
    this.#multiply(receivers, io.subarray(cells.length), t, this.#slice(this.hidden, receivers));
  }

  /** dc += dh·o·(1 - t²), and then da = [dc·g·σ'(i), dh·t·σ'(o), dc·i·tanh'(g)]. */
  #gatesBackward(
    { receivers }: Step,
    gradients: SweepGradients,
    dCells: Values,
    dGates: Values,
  ): void {
    const { io, g, t, first: viaHidden } = this.#level;
    const cells = this.#slice(this.#cells, receivers);
    const gates = this.#slice(this.#gates, receivers, 3);
    const dh = this.#slice(gradients.dHidden, receivers);
    const dc = this.#slice(dCells, receivers);
    const size = cells.length;
    this.#multiply(receivers, dh, io.subarray(size), viaHidden);
    routines.unaryGradient({ op: 'tanh', size, x: cells, dy: viaHidden, dx: viaHidden });
    routines.scaledAdd({ size, a: dc, b: viaHidden, out: dc });

    const [dOutput, dUpdate] = [dGates.subarray(size), dGates.subarray(2 * size)];
    routines.unary({ op: 'tanh', size, x: cells, out: t });
    this.#multiply(receivers, dc, g, dGates);
    this.#multiply(receivers, dh, t, dOutput);
    this.#multiply(receivers, dc, io, dUpdate);
    routines.unaryGradient({ op: 'sigmoid', size: 2 * size, x: gates, dy: dGates, dx: dGates });
    routines.unaryGradient({
      op: 'tanh',
      size,
      x: gates.subarray(2 * size),
      dy: dUpdate,
      dx: dUpdate,
    });
    [dGates, dOutput, dUpdate].forEach((values, gate) => {
      this.#storeGate(gate, receivers, values, gradients.dProjected);
    });
  }

  /** df_c = dc·c_c·σ'(f_c) and dc_c += dc·f_c. The projected input receives Σ_c df_c. */
  #forgetsBackward(step: Step, dProjected: Values, dCells: Values, dForgets: Values): void {
    const { receivers, senders, edges, receiving, sending } = step;
    const { f, first: dCarried, second } = this.#level;
    const df = this.#slice(dForgets, edges);
    const dSenders = this.#slice(dCells, senders);
    this.#gather(receiving, this.#slice(dCells, receivers), dCarried);
    this.#gather(sending, this.#slice(this.#cells, senders), df);
    this.#multiply(edges, df, dCarried, df);
    routines.unaryGradient({
      op: 'sigmoid',
      size: df.length,
      x: this.#slice(this.#forgets, edges),
      dy: df,
      dx: df,
    });
    this.#multiply(edges, dCarried, f, dCarried);
    this.#scatter(sending, dCarried, dSenders, dSenders);
    this.#scatter(receiving, df, second);
    this.#storeGate(3, receivers, second, dProjected);
  }

  /** dm_c = da U_iouᵀ + df_c U_fᵀ, which goes to both h_c and e_c. */
  #messagesBackward(step: Step, gradients: SweepGradients, dForgets: Values): void {
    const { receivers, senders, edges, receiving, sending } = step;
    if (edges.count === 0) return;
    const { width, stride, recurrent } = this.#inputs;
    const { first: dSums } = this.#level;
    const da = gradients.dProjected.subarray(receivers.start * stride);
    const dm = this.#slice(gradients.dShifts, edges);
    const dSenders = this.#slice(gradients.dHidden, senders);
    const strideB = 4 * width;
    routines.matmul({
      m: receivers.count,
      n: width,
      k: 3 * width,
      a: da,
      strideA: stride,
      b: recurrent,
      strideB,
      transposeB: true,
      out: dSums,
    });
    this.#gather(receiving, dSums, dm);
    routines.matmul({
      m: edges.count,
      n: width,
      k: width,
      a: this.#slice(dForgets, edges),
      b: recurrent.subarray(3 * width),
      strideB,
      transposeB: true,
      accumulate: true,
      out: dm,
    });
    this.#scatter(sending, dm, dSenders, dSenders);
  }

  #storeGate(gate: number, { start, count }: Span, x: Values, dProjected: Values): void {
    const { width, stride } = this.#inputs;
    const out = dProjected.subarray(start * stride + gate * width);
    routines.copyRows({ rows: count, width, x, strideX: width, out, strideOut: stride });
  }

  #slice(values: Values, { start, count }: Span, parts = 1): Values {
    const width = parts * this.#inputs.width;
    return values.subarray(start * width, (start + count) * width);
  }

  #multiply({ count }: Span, a: Values, b: Values, out: Values): void {
    routines.binary({ op: 'multiply', rows: 1, width: count * this.#inputs.width, a, b, out });
  }

  /** Gives each edge the row at its end, plus `addend`. */
  #gather(
    { rows, columns, indices }: SparsePattern,
    x: Values,
    out: Values,
    addend?: Values,
  ): void {
    const { width } = this.#inputs;
    routines.sparseMatmul({ rows, columns, indices, width, transpose: false, x, addend, out });
  }

  /** Gives each row the sum over the edges that end there, plus `addend`. */
  #scatter(
    { rows, columns, indices }: SparsePattern,
    x: Values,
    out: Values,
    addend?: Values,
  ): void {
    const { width } = this.#inputs;
    routines.sparseMatmul({ rows, columns, indices, width, transpose: true, x, addend, out });
  }
}
