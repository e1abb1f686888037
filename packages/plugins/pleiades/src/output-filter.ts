// One answer from the outputs of the frames so far. Each filter is a weighted mean, of the outputs
// or of their votes, and none reads a later frame.
import { customOp, type Signature, type Tensor2D } from '@orrery-ml/core';
import { sparseProduct } from '@orrery-ml/nn';
import { total } from './frames.js';
import type { Settled } from './options.js';
import type { StreamMemory } from './stream-memory.js';

export interface OutputFilter {
  readonly outputs: number;
  /** The newest frames that count; it may be infinite. */
  readonly window: number;
  /** Each frame weighs this much beside the next. */
  readonly decay: number;
  /** Whether a frame votes for one output, or for or against each. */
  readonly votes?: 'one' | 'each';
  /** A stream forgets all before this frame, which ends its warm-up. */
  readonly restartAt?: number;
}

/** Keeps the logarithm of a share of no votes finite. */
const LEAST_SHARE = 1e-6;

/** Nothing where each frame has its own answer. */
export function filterOf(
  {
    filter,
    filterWindow = Infinity,
    binSize,
  }: Pick<Settled, 'filter' | 'filterWindow' | 'binSize'>,
  { task, outputs }: Pick<Signature, 'task' | 'outputs'>,
): OutputFilter | undefined {
  const frames = filterWindow / binSize;
  if (filter === undefined) return undefined;
  if (filter === 'exponential') return { outputs, window: Infinity, decay: Math.exp(-1 / frames) };
  const window = filter === 'none' ? 1 : Math.max(1, Math.round(frames));
  const votes = task === 'multiclass' ? 'one' : 'each';
  return { outputs, window, decay: 1, votes: filter === 'majority' ? votes : undefined };
}

function ballotsOf(rows: Float32Array, { votes, outputs }: OutputFilter): Float32Array {
  if (votes === 'each') return rows.map((logit) => Number(logit > 0));
  const ballots = new Float32Array(rows.length);
  for (let first = 0; first < rows.length; first += outputs) {
    let best = first;
    for (let at = first; at < first + outputs; at++) if (rows[at] > rows[best]) best = at;
    ballots[best] = 1;
  }
  return ballots;
}

/** The logits whose probabilities are these shares of the votes. */
function logitsOf(shares: Float32Array, { votes }: OutputFilter): Float32Array {
  const log = (share: number): number => Math.log(Math.max(share, LEAST_SHARE));
  // A whole vote can round to just under 1.
  const against = (share: number): number => (1 - share < 10 * LEAST_SHARE ? 0 : 1 - share);
  return shares.map((share) => log(share) - (votes === 'each' ? log(against(share)) : 0));
}

/** A step function, whose slope is 0. */
const stepwise = (x: Tensor2D, change: (values: Float32Array) => Float32Array): Tensor2D =>
  customOp('vote', [x], ([values]) => ({
    values: change(values),
    shape: x.shape,
    backward: (_, scratch) => [scratch.zeros(values.length)],
  }));

/** `[spans, outputs]`: the answer after the last of each span's rows. Call it inside `tf.tidy`. */
export function filterSpans(
  rows: Tensor2D,
  spans: readonly (readonly [from: number, to: number])[],
  filter: OutputFilter,
): Tensor2D {
  const [offsets, indices, weights] = [[0], [] as number[], [] as number[]];
  for (const [from, to] of spans) {
    const length = Math.min(to - from, filter.window);
    const byAge = Array.from({ length }, (_, age) => filter.decay ** age);
    const sum = total(byAge);
    byAge.forEach((weight, age) => {
      indices.push(to - 1 - age);
      weights.push(weight / sum);
    });
    offsets.push(indices.length);
  }
  const pattern = {
    rows: spans.length,
    columns: rows.shape[0],
    offsets: new Int32Array(offsets),
    indices: new Int32Array(indices),
  };
  const mean = (x: Tensor2D): Tensor2D =>
    sparseProduct(pattern, x, { weights: new Float32Array(weights) });
  if (!filter.votes) return mean(rows);
  const shares = mean(stepwise(rows, (values) => ballotsOf(values, filter)));
  return stepwise(shares, (values) => logitsOf(values, filter));
}

/** The same, a frame at a time. */
export class RunningFilter {
  /** `[slots, outputs + 1]`: weighted sums and their weight, for each frame of a window or for all. */
  readonly #sums: Float64Array;
  readonly #seen: Float64Array;

  constructor(
    private readonly filter: OutputFilter,
    memory: StreamMemory,
  ) {
    const slots = Number.isFinite(filter.window) ? filter.window : 1;
    this.#sums = memory.claim('filter', Float64Array, slots * (filter.outputs + 1));
    this.#seen = memory.claim('filtered', Float64Array, 1);
  }

  push(row: Float32Array): Float32Array {
    const { filter } = this;
    const [sums, width] = [this.#sums, filter.outputs + 1];
    const frame = this.#seen[0]++;
    if (frame === filter.restartAt) sums.fill(0);
    const slot = (frame % (sums.length / width)) * width;
    const kept = Number.isFinite(filter.window) ? 0 : filter.decay;
    [...(filter.votes ? ballotsOf(row, filter) : row), 1].forEach((value, i) => {
      sums[slot + i] = kept * sums[slot + i] + value;
    });
    const totals = new Float64Array(width);
    for (let at = 0; at < sums.length; at++) totals[at % width] += sums[at];
    const mean = row.map((_, i) => totals[i] / totals[filter.outputs]);
    return filter.votes ? logitsOf(mean, filter) : mean;
  }
}
