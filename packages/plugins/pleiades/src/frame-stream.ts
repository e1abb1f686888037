import { Rng, tf, type StreamState } from '@orrery-ml/core';
import { filled, total, type StreamFlow, type Grid } from './frames.js';
import type { Body } from './heads/body.js';
import { RunningFilter, type OutputFilter } from './output-filter.js';
import { StreamMemory } from './stream-memory.js';

/** A network that takes one frame at a time, so that no cut of the input changes a single bit. */
export class FrameStream {
  readonly memory: StreamMemory;
  readonly #flow: StreamFlow;
  readonly #filter: RunningFilter | undefined;

  constructor(
    private readonly body: Body,
    private readonly grid: Grid,
    filter: OutputFilter | undefined,
    state: StreamState | undefined,
  ) {
    this.memory = new StreamMemory(state);
    const pass = { training: false, rng: new Rng('stream') };
    this.#flow = { pass, padding: 'causal', memory: this.memory };
    this.#filter = filter && new RunningFilter(filter, this.memory);
  }

  /** `feed` calls `step` with each new frame. The result has a row for each. */
  run(feed: (step: (frame: Float32Array) => void) => void): Float32Array {
    const rows: Float32Array[] = [];
    feed((frame) => rows.push(this.#step(frame)));
    const joined = new Float32Array(total(rows.map(({ length }) => length)));
    rows.forEach((row, i) => {
      joined.set(row, i * row.length);
    });
    return joined;
  }

  #step(frame: Float32Array): Float32Array {
    const { height, width } = this.grid;
    const row = tf.tidy(() => {
      const values = filled(height * width, frame.length / (height * width), (out) => {
        out.set(frame);
      });
      const frames = { values, lengths: [1], height, width };
      return this.body.forward(frames, this.#flow).dataSync<'float32'>();
    });
    return this.#filter?.push(row) ?? row;
  }
}
