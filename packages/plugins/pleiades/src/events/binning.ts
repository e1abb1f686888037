// Events become frames `[height, width, 2]`, with a channel for each polarity.
import { checkedEvents, checkPositiveIntegers, eventDataset } from '@orrery-ml/core';
import { eventsBefore, frameCount, OrreryError, tf } from '@orrery-ml/core';
import type { EventInput, Events, Recording, Sensor } from '@orrery-ml/core';
import type { Grid } from '../frames.js';
import { StreamMemory } from '../stream-memory.js';

export const POLARITIES = 2;
/** The ways to share an event's weight among bins. */
export const BINNINGS = ['count', 'volume', 'causal-volume'] as const;

/** How events become frames. */
export interface BinningOptions {
  /** The size of the camera in pixels. */
  readonly sensor: Sensor;
  /** In milliseconds. @defaultValue 10 */
  readonly binSize?: number;
  /**
   * With f the share of its bin that has passed, an event adds 1 (`count`); 1 - f, and f to the
   * next bin (`volume`); or f (`causal-volume`). The last two are bilinear in space.
   * @defaultValue 'count'
   */
  readonly binning?: (typeof BINNINGS)[number];
  /** `[height, width]`, to scale the frames down. By default, the sensor's. */
  readonly frameSize?: readonly [number, number];
}

/** In whole microseconds. */
export const frameLengthOf = (binSize: number): number => Math.round(1000 * binSize);

/** Where an event's weight goes. */
export class Binning implements Grid {
  readonly height: number;
  readonly width: number;
  readonly frameLength: number;
  /** The values in a frame. */
  readonly size: number;
  readonly #mode: BinningOptions['binning'];
  readonly #sensor: Sensor;
  readonly #weight: number;

  /** @param weight - What each event counts for. */
  constructor({ sensor, binSize = 10, binning = 'count', frameSize }: BinningOptions, weight = 1) {
    [this.height, this.width] = frameSize ?? [sensor.height, sensor.width];
    this.frameLength = frameLengthOf(binSize);
    const { height, width, frameLength } = this;
    checkPositiveIntegers('Binning', { height, width, 'binSize in microseconds': frameLength });
    if (!BINNINGS.includes(binning))
      throw new OrreryError('option', `Binning: "binning" is one of ${BINNINGS.join(', ')}.`);
    this.size = height * width * POLARITIES;
    this.#mode = binning;
    this.#sensor = sensor;
    this.#weight = weight;
  }

  /** Adds event i to the frames at `own` and `next` in `out`, where those are not negative. */
  add(out: Float32Array, own: number, next: number, events: Events, i: number, f: number): void {
    const across = (events.x[i] * this.width) / this.#sensor.width;
    const down = (events.y[i] * this.height) / this.#sensor.height;
    const polarity = events.polarity[i];
    if (this.#mode === 'count') {
      const pixel = Math.floor(down) * this.width + Math.floor(across);
      if (own >= 0) out[own + pixel * POLARITIES + polarity] += this.#weight;
      return;
    }
    const isVolume = this.#mode === 'volume';
    if (own >= 0) this.#spread(out, own + polarity, across, down, isVolume ? 1 - f : f);
    if (next >= 0 && isVolume) this.#spread(out, next + polarity, across, down, f);
  }

  /** Overwrites `out` with the recording's frames from `from` to before `to`. */
  fill(out: Float32Array, { events, start }: Recording, from: number, to: number): void {
    const { frameLength, size } = this;
    out.fill(0);
    const { times } = events;
    for (let i = eventsBefore(events, start + (from - 1) * frameLength); i < times.length; i++) {
      const z = (times[i] - start) / frameLength;
      const frame = Math.floor(z);
      if (frame >= to) break;
      const own = (frame - from) * size;
      this.add(out, own, frame + 1 < to ? own + size : -1, events, i, z - frame);
    }
  }

  #spread(out: Float32Array, at: number, across: number, down: number, share: number): void {
    const [column, line] = [Math.floor(across), Math.floor(down)];
    const [right, lower] = [across - column, down - line];
    const corner = at + (line * this.width + column) * POLARITIES;
    const beside = column + 1 < this.width ? POLARITIES : 0;
    const below = line + 1 < this.height ? this.width * POLARITIES : 0;
    const weight = this.#weight * share;
    out[corner] += weight * (1 - right) * (1 - lower);
    out[corner + beside] += weight * right * (1 - lower);
    out[corner + below] += weight * (1 - right) * lower;
    out[corner + below + beside] += weight * right * lower;
  }
}

/** The open bin of a stream, and the one after it. */
export class OpenBins {
  readonly #frames: Float32Array;
  readonly #closed: Float64Array;

  constructor(
    private readonly binning: Binning,
    memory: StreamMemory,
  ) {
    this.#frames = memory.claim('bins', Float32Array, 2 * binning.size);
    this.#closed = memory.claim('closed', Float64Array, 1);
  }

  get closed(): number {
    return this.#closed[0];
  }

  /** Lends `emit` each frame that has ended by `until`, the empty ones too. */
  feed(events: Events, start: number, until: number, emit: (frame: Float32Array) => void): void {
    const { frameLength, size } = this.binning;
    const closeBefore = (frame: number): void => {
      for (; this.#closed[0] < frame; this.#closed[0]++) {
        emit(this.#frames.subarray(0, size));
        this.#frames.copyWithin(0, size).fill(0, size);
      }
    };
    for (let i = 0; i < events.times.length; i++) {
      const z = (events.times[i] - start) / frameLength;
      closeBefore(Math.floor(z));
      this.binning.add(this.#frames, 0, size, events, i, z - Math.floor(z));
    }
    closeBefore(Math.floor((until - start) / frameLength));
  }
}

/** Bins events as they come. */
export class EventBinner {
  readonly #sensor: Sensor;
  readonly #binning: Binning;
  readonly #bins: OpenBins;
  #start: number | undefined;

  constructor(options: BinningOptions) {
    this.#sensor = options.sensor;
    this.#binning = new Binning(options);
    this.#bins = new OpenBins(this.#binning, new StreamMemory());
  }

  /**
   * A later event closes a bin, and so does `end`. The first chunk settles the start.
   * @returns The frames `[height, width, 2]` that were closed, empty ones included.
   */
  push(chunk: EventInput): Float32Array[] {
    const events = checkedEvents(chunk, this.#sensor);
    const start = this.#start ?? chunk.start ?? events.times.at(0) ?? chunk.end;
    if (start === undefined) return [];
    const opened = start + this.#bins.closed * this.#binning.frameLength;
    if (events.times[0] < opened) {
      throw new OrreryError(
        'data',
        `EventBinner: the event at ${events.times[0]} is for a closed bin; the open one starts at ${opened}.`,
      );
    }
    this.#start = start;
    const frames: Float32Array[] = [];
    this.#bins.feed(events, start, chunk.end ?? start, (frame) => frames.push(frame.slice()));
    return frames;
  }
}

/** A whole recording as `[frames, height, width, 2]`. What would pass the last frame stays in it. */
export function binEvents(input: EventInput, options: BinningOptions): tf.Tensor4D {
  const binning = new Binning(options);
  const { height, width, size } = binning;
  const [recording] = eventDataset([input], { sensor: options.sensor }).items;
  const count = frameCount(recording, binning.frameLength);
  const frames = new Float32Array((count + 1) * size);
  binning.fill(frames, recording, 0, count + 1);
  for (let at = count * size; at < frames.length; at++) frames[at - size] += frames[at];
  return tf.tensor4d(frames.slice(0, count * size), [count, height, width, POLARITIES]);
}
