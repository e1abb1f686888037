import { eventDataset, Rng, type EventDataset, type EventInput } from '@orrery-ml/core';
import { range } from '../statistics.js';

const SIDE = 16;
const MICROSECONDS = 400_000;
const [DOT_EVENTS, NOISE_EVENTS] = [1000, 100];
const DIRECTIONS = Object.entries({ left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] });

const wrapped = (place: number): number => ((Math.floor(place) % SIDE) + SIDE) % SIDE;

function clip(index: number, rng: Rng): EventInput {
  const [label, heading] = DIRECTIONS[index % DIRECTIONS.length];
  const origin = heading.map(() => rng.uniform(0, SIDE));
  const speed = rng.uniform(30, 60) / 1e6;
  const events = range(DOT_EVENTS + NOISE_EVENTS)
    .map((i) => {
      const time = rng.integer(MICROSECONDS);
      const [x, y] = heading.map((sign, axis) =>
        i < DOT_EVENTS
          ? wrapped(rng.normal(origin[axis] + sign * speed * time, 0.7))
          : rng.integer(SIDE),
      );
      return { time, x, y };
    })
    .sort((a, b) => a.time - b.time);
  return {
    times: events.map(({ time }) => time),
    x: events.map(({ x }) => x),
    y: events.map(({ y }) => y),
    polarity: events.map(() => rng.integer(2)),
    start: 0,
    end: MICROSECONDS,
    targets: { label },
  };
}

/** A dot crosses a sensor that wraps round. No single moment tells which way, nor does polarity. */
export function movingDots(count: number, part: string): EventDataset {
  const rng = new Rng(`moving dots/${part}`);
  return eventDataset(
    range(count).map((i) => clip(i, rng)),
    { sensor: { width: SIDE, height: SIDE } },
  );
}
