import { buffer, Module, updateParameter, withValues, type Parameter } from '@orrery-ml/core';
import { ExactBuffer } from './exact-buffer.js';

/** Up to `capacity` fixed points with `width` coordinates. */
export class InducingPoints extends Module {
  readonly points: ExactBuffer;
  readonly count: Parameter; // []
  readonly #width: number;

  constructor(
    readonly capacity: number,
    width: number,
  ) {
    super();
    this.points = new ExactBuffer(capacity * width);
    this.count = buffer([]);
    this.#width = width;
  }

  get size(): number {
    return withValues(this.count, ([count]) => count);
  }

  read(): Float64Array {
    return this.points.read().slice(0, this.size * this.#width);
  }

  write(points: Float64Array): void {
    this.points.write(points);
    updateParameter(this.count, (count) => count.fill(points.length / this.#width));
  }
}
