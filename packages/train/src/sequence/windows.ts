import type { Sequence } from '@orrery-ml/core';
import { range } from '../lists.js';
import type { Labelled } from '../supervised/problem.js';
import type { Guess } from '../targets/review.js';
import { slice, type SequenceEncoding } from './encoding.js';

export type Forecast = NonNullable<SequenceEncoding['forecast']>;

/** The window that ends at each step from `first` on. Those near the start are shorter. */
export function windowsAtEachStep(series: Sequence, window: number, first = 0): Sequence[] {
  return range(series.length - first).map((i) =>
    slice(series, Math.max(0, first + i + 1 - window), first + i + 1),
  );
}

/** `[horizon, forecast channels]` from the step `start` on, with NaN at gaps. */
function futureOf(
  { length, features, missing }: Sequence,
  start: number,
  { horizon, channels }: Forecast,
): Float64Array {
  const width = features.real.length / length;
  return new Float64Array(horizon * channels.length).map((_, i) => {
    const at = (start + Math.floor(i / channels.length)) * width + channels[i % channels.length];
    return missing?.[at] ? NaN : features.real[at];
  });
}

/** Each channel's last reading, or its mean if the window has none, for every step ahead. */
function lastReadings(windows: readonly Sequence[], { horizon, channels }: Forecast): Guess {
  const outputs = windows.flatMap(({ length, features: { real }, missing }) => {
    const last = channels.map((channel) => {
      const places = range(length).map((step) => step * (real.length / length) + channel);
      return real[places.findLast((at) => !missing?.[at]) ?? channel];
    });
    return range(horizon).flatMap(() => last);
  });
  return { name: 'the last reading', outputs: Float32Array.from(outputs) };
}

/**
 * The full windows whose whole horizon lies among the steps that `holds`, which are numbered through
 * all the series. So no reading is a target in two parts of a split.
 */
export function labelledWindows(
  series: readonly Sequence[],
  forecast: Forecast,
  holds: (step: number) => boolean = () => true,
): Labelled<'sequence'> {
  const { window, horizon } = forecast;
  const found = { items: [] as Sequence[], targets: [] as Float64Array[], rows: [] as number[] };
  let offset = 0;
  for (const each of series) {
    for (let last = 0, run = 0; last < each.length; last++) {
      run = holds(offset + last) ? run + 1 : 0;
      const start = last + 1 - horizon;
      if (run < horizon || start < window) continue;
      const targets = futureOf(each, start, forecast);
      if (targets.every(Number.isNaN)) continue;
      found.items.push(slice(each, start - window, start));
      found.targets.push(targets);
      found.rows.push(offset + start);
    }
    offset += each.length;
  }
  return { ...found, guess: () => lastReadings(found.items, forecast) };
}
