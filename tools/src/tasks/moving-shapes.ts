// Bright shapes bounce about on a dark ground, and a pixel fires when an edge crosses it.
import { eventDataset, Rng } from '@orrery-ml/core';
import type { BoxInput, EventDataset, EventInput } from '@orrery-ml/core';
import { range } from '../statistics.js';

const SHAPES_SENSOR = { width: 64, height: 64 };
const LABEL_PERIOD = 10_000;

const SIDE = SHAPES_SENSOR.width;
const MICROSECONDS = 160_000;
const TICK = 2000;
/** The share of crossings that go unseen, and the events at random pixels in each tick. */
const [MISSED, NOISE] = [0.2, 4];

/** Whether a place lies inside, measured from the middle in half widths and half heights. */
const OUTLINES = {
  ellipse: (u: number, v: number): boolean => u * u + v * v <= 1,
  rectangle: (u: number, v: number): boolean => Math.abs(u) <= 1 && Math.abs(v) <= 1,
};

interface Shape {
  readonly outline: keyof typeof OUTLINES;
  readonly halves: readonly number[];
  middleAt(time: number): number[];
}

function randomShape(outline: Shape['outline'], rng: Rng): Shape {
  const halves = [rng.uniform(5, 10), rng.uniform(5, 10)];
  const [speed, angle] = [rng.uniform(60, 160) / 1e6, rng.uniform(0, 2 * Math.PI)];
  const velocity = [speed * Math.cos(angle), speed * Math.sin(angle)];
  const rooms = halves.map((half) => SIDE - 2 * half);
  const origins = rooms.map((room) => rng.uniform(0, room));
  const middleAt = (time: number): number[] =>
    rooms.map((room, axis) => {
      const unfolded = Math.abs(origins[axis] + velocity[axis] * time) % (2 * room);
      return halves[axis] + room - Math.abs(room - unfolded);
    });
  return { outline, halves, middleAt };
}

function draw(shapes: readonly Shape[], time: number): Uint8Array {
  const image = new Uint8Array(SIDE * SIDE);
  for (const shape of shapes) {
    const [[x, y], [across, down]] = [shape.middleAt(time), shape.halves];
    const isInside = OUTLINES[shape.outline];
    for (let i = Math.floor(y - down); i < y + down; i++) {
      for (let j = Math.floor(x - across); j < x + across; j++)
        if (isInside((j + 0.5 - x) / across, (i + 0.5 - y) / down)) image[i * SIDE + j] = 1;
    }
  }
  return image;
}

function film(shapes: readonly Shape[], rng: Rng): EventInput {
  const events: { time: number; pixel: number; polarity: number }[] = [];
  let before = draw(shapes, 0);
  for (let tick = 0; tick < MICROSECONDS; tick += TICK) {
    const after = draw(shapes, tick + TICK);
    const fire = (pixel: number, polarity: number): number =>
      events.push({ time: tick + rng.integer(TICK), pixel, polarity });
    for (let pixel = 0; pixel < after.length; pixel++)
      if (after[pixel] !== before[pixel] && rng.uniform() >= MISSED) fire(pixel, after[pixel]);
    for (let i = 0; i < NOISE; i++) fire(rng.integer(after.length), rng.integer(2));
    before = after;
  }
  events.sort((a, b) => a.time - b.time);
  return {
    times: events.map(({ time }) => time),
    x: events.map(({ pixel }) => pixel % SIDE),
    y: events.map(({ pixel }) => Math.floor(pixel / SIDE)),
    polarity: events.map(({ polarity }) => polarity),
    start: 0,
    end: MICROSECONDS,
  };
}

const moments = range(MICROSECONDS / LABEL_PERIOD).map((i) => (i + 1) * LABEL_PERIOD);

function generate(name: string, count: number, clip: (rng: Rng) => EventInput): EventDataset {
  const rng = new Rng(name);
  return eventDataset(
    range(count).map(() => clip(rng)),
    { sensor: SHAPES_SENSOR },
  );
}

const anyShape = (rng: Rng): Shape => randomShape(rng.integer(2) ? 'ellipse' : 'rectangle', rng);

/** One shape in each clip. The point to track is its middle, where no event falls. */
export function shapesToTrack(count: number, part: string): EventDataset {
  return generate(`shapes to track/${part}`, count, (rng) => {
    const shape = anyShape(rng);
    const points = moments.map((time) => {
      const [x, y] = shape.middleAt(time);
      return { time, x, y };
    });
    return { ...film([shape], rng), points };
  });
}

/** From one to three shapes in each clip, which may cover each other. The class is the outline. */
export function shapesToDetect(count: number, part: string): EventDataset {
  return generate(`shapes to detect/${part}`, count, (rng) => {
    const shapes = range(1 + rng.integer(3)).map(() => anyShape(rng));
    const boxAt = (shape: Shape, time: number): BoxInput => {
      const [[x, y], [across, down]] = [shape.middleAt(time), shape.halves];
      const sizes = { width: 2 * across, height: 2 * down };
      return { time, x: x - across, y: y - down, ...sizes, class: shape.outline };
    };
    const boxes = moments.flatMap((time) => shapes.map((shape) => boxAt(shape, time)));
    return { ...film(shapes, rng), boxes };
  });
}
