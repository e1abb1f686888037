import { customOp, OrreryError, type OpMemory, type Tensor2D } from '@orrery-ml/core';
import type { Frames } from '../frames.js';
import type { StreamMemory } from '../stream-memory.js';
import { compute, tapSize, type Filter } from './filter.js';

/** Binned events have this many channels, and are mostly zeros. */
const SPARSE_INPUTS = 2;
/** Below this share of non-zero inputs, visiting them alone beats the dense convolution. */
const SPARSE_SHARE = 0.01;

/** A filter's last frames in a stream. They stay where they were written, and the kernel turns. */
export class FrameRing {
  readonly #filter: Filter;
  readonly #frames: Float32Array; // [taps, pixels, inputs]
  readonly #nextSlot: Int32Array;
  readonly #kernelTwice: Float32Array;
  /** For each slot, the places of its values that are not zero. */
  readonly #filled: number[][] | undefined;

  /** @param filter - For one clip of `taps` frames, without padding. */
  constructor(filter: Filter, kernel: Float32Array, memory: StreamMemory) {
    const { taps, height, width, inputs, groups, extent } = filter;
    this.#filter = filter;
    this.#frames = memory.claim('ring', Float32Array, taps * height * width * inputs);
    this.#nextSlot = memory.claim('slot', Int32Array, 1);
    this.#kernelTwice = new Float32Array(2 * kernel.length);
    this.#kernelTwice.set(kernel);
    this.#kernelTwice.set(kernel, kernel.length);
    if (inputs <= SPARSE_INPUTS && groups === 1 && extent === 1)
      this.#filled = Array.from({ length: taps }, (_, slot) => this.#nonZerosIn(slot));
  }

  /** `[pixels, inputs]` to `[pixels, outputs]`, without a gradient. */
  step({ values: frame, height, width }: Frames): Tensor2D {
    if (height !== this.#filter.height || width !== this.#filter.width)
      throw new OrreryError('data', 'The frames of a stream must have one size. Reset it first.');
    const shape = [frame.shape[0], this.#filter.outputs];
    return customOp('ringStep', [frame], ([values], memory) => ({
      values: this.#advance(values, memory),
      shape,
      backward: () => [],
    }));
  }

  #advance(frame: Float32Array, memory: OpMemory): Float32Array {
    const filter = this.#filter;
    const [slot] = this.#nextSlot;
    this.#frames.set(frame, slot * frame.length);
    this.#nextSlot[0] = (slot + 1) % filter.taps;
    // The newest frame, in `slot`, must meet the last tap.
    const first = (filter.taps - 1 - slot) * tapSize(filter);
    const kernel = this.#kernelTwice.subarray(first, first + filter.taps * tapSize(filter));
    const y = memory.empty(filter.height * filter.width * filter.outputs);
    const filled = this.#filled;
    if (filled) filled[slot] = this.#nonZerosIn(slot);
    const count = filled?.reduce((sum, places) => sum + places.length, 0) ?? Infinity;
    if (filled && count < SPARSE_SHARE * this.#frames.length) this.#scatter(filled, kernel, y);
    else compute('y', filter, { x: this.#frames, kernel, y }, memory);
    return y;
  }

  #nonZerosIn(slot: number): number[] {
    const size = this.#frames.length / this.#filter.taps;
    const frame = this.#frames.subarray(slot * size, (slot + 1) * size);
    const places: number[] = [];
    for (let at = 0; at < frame.length; at++) if (frame[at] !== 0) places.push(at);
    return places;
  }

  #scatter(filled: readonly number[][], kernel: Float32Array, y: Float32Array): void {
    const { taps, inputs, outputs } = this.#filter;
    const [frames, size] = [this.#frames, this.#frames.length / taps];
    y.fill(0);
    filled.forEach((places, slot) => {
      for (const at of places) {
        const value = frames[slot * size + at];
        const from = (slot * inputs + (at % inputs)) * outputs;
        const to = Math.floor(at / inputs) * outputs;
        for (let d = 0; d < outputs; d++) y[to + d] += value * kernel[from + d];
      }
    });
  }
}
