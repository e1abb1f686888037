import { buffer, customOp, Module, updateParameter, withValues } from '@orrery-ml/core';
import type { Parameter, Tensor2D } from '@orrery-ml/core';
import { rowsOf } from './arrays.js';

const [FIRST_DECAY, SECOND_DECAY, EPSILON] = [0.9, 0.999, 1e-8];

type Values = Float32Array | Float64Array;

/** Adam's step number `count`, from 1, on the entries from `start` on, one for each slope. */
export function adamStep(
  [values, first, second]: readonly [Values, Values, Values],
  slopes: Values,
  { start = 0, count, rate }: { start?: number; count: number; rate: number },
): void {
  const stepSize = rate / (1 - FIRST_DECAY ** count);
  const correction = 1 / (1 - SECOND_DECAY ** count);
  for (let i = 0, at = start; i < slopes.length; i++, at++) {
    first[at] += (1 - FIRST_DECAY) * (slopes[i] - first[at]);
    second[at] += (1 - SECOND_DECAY) * (slopes[i] * slopes[i] - second[at]);
    values[at] -= (stepSize * first[at]) / (Math.sqrt(second[at] * correction) + EPSILON);
  }
}

/**
 * A row of weights for each of many owners, such as subjects. A step reads and updates only the
 * rows of its batch, by an Adam of their own, so that its cost does not grow with the data.
 */
export class RowParameters extends Module {
  readonly values: Parameter; // [owners, width]
  readonly first: Parameter;
  readonly second: Parameter;
  readonly steps: Parameter; // [owners]
  readonly #width: number;
  #pending: { owners: readonly number[]; slopes: Float32Array } | undefined;

  constructor(owners: number, width: number, initial: (at: number) => number) {
    super();
    this.values = buffer([owners, width], initial);
    this.first = buffer([owners, width]);
    this.second = buffer([owners, width]);
    this.steps = buffer([owners]);
    this.#width = width;
  }

  read(owners: readonly number[]): Float64Array {
    return withValues(this.values, (values) => rowsOf(values, this.#width, owners));
  }

  write(values: ArrayLike<number>): void {
    updateParameter(this.values, (own) => {
      own.set(values);
    });
  }

  /**
   * The rows of these distinct owners, whose gradient is kept for {@link step}. The tape reaches only
   * what depends on a trained weight, so `anchor` is one; it gets no gradient from here.
   */
  gather(owners: readonly number[], anchor: Parameter): Tensor2D {
    return customOp('gatherOwners', [anchor], () => ({
      values: new Float32Array(this.read(owners)),
      shape: [owners.length, this.#width],
      backward: (dy, memory) => {
        this.#pending = { owners, slopes: dy.slice() };
        return [memory.zeros(anchor.size)];
      },
    }));
  }

  step(rate: number): void {
    if (!this.#pending) return;
    const { owners, slopes } = this.#pending;
    this.#pending = undefined;
    const width = this.#width;
    updateAll(
      [this.values, this.first, this.second, this.steps],
      ([values, first, second, steps]) => {
        owners.forEach((owner, i) => {
          const own = slopes.subarray(i * width, (i + 1) * width);
          adamStep([values, first, second], own, {
            start: owner * width,
            count: ++steps[owner],
            rate,
          });
        });
      },
    );
  }
}

function updateAll(
  buffers: readonly Parameter[],
  edit: (values: Float32Array[]) => void,
  opened: Float32Array[] = [],
): void {
  if (opened.length === buffers.length) edit(opened);
  else
    updateParameter(buffers[opened.length], (values) => {
      updateAll(buffers, edit, [...opened, values]);
    });
}
