import type { Resolvent } from './resolvent.js';
import { headResolvent, withLinkGradient } from './route.js';
import type { HeadSizes, Job, Operands, Route } from './route.js';

/** The rows of a state H_i `[N, P]` never meet, so about this many values are solved at a time. */
const SLICE_VALUES = 128;

/** Some of the N rows of one head's states. */
interface Slice {
  readonly head: number;
  readonly first: number;
  readonly rows: number;
}

export function sliceRows({ headWidth, stateWidth }: HeadSizes): number {
  return Math.min(stateWidth, Math.ceil(SLICE_VALUES / headWidth));
}

function* slicesOf(sizes: HeadSizes, head: number): Generator<Slice> {
  for (let first = 0; first < sizes.stateWidth; first += sliceRows(sizes)) {
    yield { head, first, rows: Math.min(sliceRows(sizes), sizes.stateWidth - first) };
  }
}

/** H = L X for X_i = b_i B_i V_iᵀ: `[n, rows, P]`. */
function solveStates(job: Job, resolvent: Resolvent, { head, first, rows }: Slice): Float64Array {
  const { size, stride, space } = job;
  const { heads, headWidth } = job.sizes;
  const { values, keys, inputs } = job.operands;
  const states = space.doubles('states', size * rows * headWidth);
  for (let i = 0, at = 0; i < size; i++) {
    const start = i * stride + head * headWidth;
    for (let s = first; s < first + rows; s++) {
      const factor = inputs[i * heads + head] * keys[i * stride + s];
      for (let p = 0; p < headWidth; p++) states[at++] = factor * values[start + p];
    }
  }
  resolvent.apply(states, rows * headWidth);
  return states;
}

/** Y_i gains C_iᵀ H_i. */
function readOut(
  job: Job,
  { head, first, rows }: Slice,
  states: Float64Array,
  y: Float32Array,
): void {
  const { size, stride } = job;
  const { heads, headWidth } = job.sizes;
  const { queries } = job.operands;
  for (let i = 0; i < size; i++) {
    const query = i * stride + first;
    for (let p = 0; p < headWidth; p++) {
      let sum = 0;
      for (let s = 0, at = i * rows * headWidth + p; s < rows; s++, at += headWidth) {
        sum += queries[query + s] * states[at];
      }
      y[(i * heads + head) * headWidth + p] += sum;
    }
  }
}

/** dC_i = H_i dY_i. Returns dH_i = C_i dY_iᵀ. */
function readOutGradient(
  job: Job,
  { head, first, rows }: Slice,
  states: Float64Array,
  dy: Float32Array,
  dQueries: Float32Array,
): Float64Array {
  const { size, stride, operands, space } = job;
  const { heads, headWidth } = job.sizes;
  const dStates = space.doubles('dStates', size * rows * headWidth);
  for (let i = 0, at = 0; i < size; i++) {
    const start = (i * heads + head) * headWidth;
    for (let s = first; s < first + rows; s++) {
      const query = operands.queries[i * stride + s];
      let sum = 0;
      for (let p = 0; p < headWidth; p++, at++) {
        dStates[at] = query * dy[start + p];
        sum += states[at] * dy[start + p];
      }
      dQueries[i * stride + s] += sum;
    }
  }
  return dStates;
}

/** From G_i, the gradient of b_i B_i V_iᵀ, to those of its three factors. */
function inputGradients(
  job: Job,
  { head, first, rows }: Slice,
  g: Float64Array,
  gradients: Operands,
): void {
  const { size, stride } = job;
  const { heads, headWidth } = job.sizes;
  const { values, keys, inputs } = job.operands;
  const dValues = gradients.values;
  for (let i = 0, at = 0; i < size; i++) {
    const start = i * stride + head * headWidth;
    const input = inputs[i * heads + head];
    for (let s = first; s < first + rows; s++) {
      const key = keys[i * stride + s];
      let sum = 0;
      for (let p = 0; p < headWidth; p++, at++) {
        sum += g[at] * values[start + p];
        dValues[start + p] += input * key * g[at];
      }
      gradients.keys[i * stride + s] += input * sum;
      gradients.inputs[i * heads + head] += key * sum;
    }
  }
}

/** For large parts: solves for the states, with no `[n, n]` matrix. The gradient solves again. */
export const stateRoute: Route = {
  forward(job, y) {
    for (let head = 0; head < job.sizes.heads; head++) {
      const resolvent = headResolvent(job, head);
      for (const slice of slicesOf(job.sizes, head)) {
        readOut(job, slice, solveStates(job, resolvent, slice), y);
      }
    }
  },

  backward(job, dy, gradients) {
    for (let head = 0; head < job.sizes.heads; head++) {
      const resolvent = headResolvent(job, head);
      withLinkGradient(job, head, gradients, (dA) => {
        for (const slice of slicesOf(job.sizes, head)) {
          const states = solveStates(job, resolvent, slice);
          const g = readOutGradient(job, slice, states, dy, gradients.queries);
          resolvent.pullBack(g, states, slice.rows * job.sizes.headWidth, dA);
          inputGradients(job, slice, g, gradients);
        }
      });
    }
  },
};
