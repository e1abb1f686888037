// Event times, and the lags by which a point process sees them.
import { OrreryError } from '@orrery-ml/core';
import { gaussLegendre } from '@orrery-ml/math';

/** One subject's events. Equal times are one event. */
export interface EventSeries {
  /** In any order, and in any unit. */
  readonly times: readonly number[];
  /** When watching began. It counts as a past event, but is not scored. By default, the first event. */
  readonly origin?: number;
  /** When it ended. By default, at the last event. */
  readonly end?: number;
  /** Whose baseline it has, from 0. @defaultValue 0 */
  readonly group?: number;
}

const PANEL_NODES = 6;
let rule: ReturnType<typeof gaussLegendre> | undefined;

/** The origin and the events, distinct and rising. */
export function eventsOf({ times, origin }: EventSeries): number[] {
  const events = [...new Set(origin === undefined ? times : [origin, ...times])].sort(
    (a, b) => a - b,
  );
  if (!events.every(Number.isFinite))
    throw new OrreryError('data', 'The time of an event is not a finite number.');
  if (origin === undefined || events[0] === origin) return events;
  throw new OrreryError(
    'data',
    `There is an event at ${events[0]}, before the origin ${origin}. Give an earlier origin.`,
  );
}

export const gapsOf = (series: readonly EventSeries[]): number[] =>
  series.map(eventsOf).flatMap((events) => events.slice(1).map((time, i) => time - events[i]));

/** Points at which the intensity is needed. */
export class LagPoints {
  /** `[points, D]`: the time since the last event, since the one before it, and so on; NaN if there is none. */
  readonly lags: number[] = [];
  readonly groups: number[] = [];

  /** @param unit - The time that counts as 1. */
  constructor(
    private readonly depth: number,
    private readonly unit: number,
  ) {}

  /** Adds the point that lies `since` units after the last of the first `count` events. */
  add(events: readonly number[], count: number, since: number, group = 0): void {
    for (let d = 1; d <= this.depth; d++)
      this.lags.push(d > count ? NaN : since + (events[count - 1] - events[count - d]) / this.unit);
    this.groups.push(group);
  }

  /** Adds a point for each time, which sees the events strictly before it. */
  addTimes(series: EventSeries, times: readonly number[]): void {
    const events = eventsOf(series);
    for (const time of times) {
      let [count, high] = [0, events.length];
      while (count < high) {
        const middle = (count + high) >> 1;
        if (events[middle] < time) count = middle + 1;
        else high = middle;
      }
      this.add(events, count, (time - events[count - 1]) / this.unit, series.group);
    }
  }

  /**
   * Adds each event after the origin, and Gauss-Legendre nodes that cover the time between events.
   * @param panels - Their greatest `length`; and the lag past which the intensity is flat, `reach`.
   * @returns For each point, its weight in the integral, or NaN for an event.
   */
  addWindow(series: EventSeries, panels: { length: number; reach: number }): number[] {
    const { nodes, weights: shares } = (rule ??= gaussLegendre(PANEL_NODES, 0, 1));
    const events = eventsOf(series);
    const weights: number[] = [];
    for (let count = 1; count <= events.length; count++) {
      const isEvent = count < events.length;
      const gap =
        ((isEvent ? events[count] : (series.end ?? -Infinity)) - events[count - 1]) / this.unit;
      const varying = Math.min(gap, panels.reach);
      const pieces = Math.ceil(varying / panels.length);
      for (let piece = 0; piece < pieces; piece++) {
        nodes.forEach((node, i) => {
          this.add(events, count, ((piece + node) * varying) / pieces, series.group);
          weights.push((shares[i] * varying) / pieces);
        });
      }
      if (gap > varying) {
        this.add(events, count, gap, series.group);
        weights.push(gap - varying);
      }
      if (!isEvent) continue;
      this.add(events, count, gap, series.group);
      weights.push(NaN);
    }
    return weights;
  }
}
