// Which frames of a recording go through the network. Frames below 0 are its history.
import { frameCount, type Recording, type Rng } from '@orrery-ml/core';
import type { Padding } from '../frames.js';

export interface Clip {
  readonly recording: Recording;
  /** The frames from `from` to before `to` are read, and those from `first` on give outputs. */
  readonly from: number;
  readonly first: number;
  readonly to: number;
}

export interface Timing {
  readonly frameLength: number;
  /** The frames before it that an output depends on: L(K - 1). */
  readonly warmUp: number;
}

/** The frames of history that the network has a use for. */
export function leadOf({ events, start }: Recording, { frameLength, warmUp }: Timing): number {
  const earliest = events.times.at(0) ?? start;
  return Math.max(0, Math.min(warmUp, Math.ceil((start - earliest) / frameLength)));
}

/** The first frame that is scored in training: with `valid`, the first that no padding touches. */
export function firstScored(recording: Recording, timing: Timing, padding: Padding): number {
  return padding === 'valid' ? timing.warmUp - leadOf(recording, timing) : 0;
}

/** With a whole warm-up of real frames before it, so far as there are any. */
function clipOf(recording: Recording, first: number, to: number, timing: Timing): Clip {
  const from = Math.max(first - timing.warmUp, -leadOf(recording, timing));
  return { recording, from, first, to };
}

/** Clips of at most `length` outputs, which together give exactly those of the whole recording. */
export function coveringClips(recording: Recording, length: number, timing: Timing): Clip[] {
  const count = frameCount(recording, timing.frameLength);
  const clips: Clip[] = [];
  for (let first = 0; first < count; first += length)
    clips.push(clipOf(recording, first, Math.min(count, first + length), timing));
  return clips;
}

/** A random run of at most `length` scored frames. */
export function randomClip(
  recording: Recording,
  length: number,
  timing: Timing,
  padding: Padding,
  rng: Rng,
): Clip {
  const earliest = firstScored(recording, timing, padding);
  const available = frameCount(recording, timing.frameLength) - earliest;
  const taken = Math.min(length, available);
  const first = earliest + rng.integer(available - taken + 1);
  return clipOf(recording, first, first + taken, timing);
}
