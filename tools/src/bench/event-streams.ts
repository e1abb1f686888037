// The section on streams of events: the paper's classifier, on a sensor of 128 by 128.
import { eventDataset, Rng, type EventInput, type Registry } from '@orrery-ml/core';
import { fit } from '@orrery-ml/train';
import { range } from '../statistics.js';
import { askWorker, megabytes, type Section } from './section.js';

const SENSOR = { width: 128, height: 128 };
const FRAME = 10_000;
const [EVENTS, EVENTS_PER_FRAME, CLASSES] = [1_000_000, 500, 10];
const REAL_TIME = 1e6 / FRAME;

interface Streamed {
  /** Resident bytes after a tenth of the events, and after all. */
  readonly bytes: number[];
  readonly frames: number;
  readonly seconds: number;
}

function eventsOfFrame(frame: number, rng: Rng): EventInput {
  const times = range(EVENTS_PER_FRAME).map((i) => FRAME * (frame + i / EVENTS_PER_FRAME));
  const [x, y, polarity] = [SENSOR.width, SENSOR.height, 2].map((limit) =>
    times.map(() => rng.integer(limit)),
  );
  return { times, x, y, polarity };
}

/** It needs a process of its own. The time includes drawing, checking and binning the events. */
export async function streamEvents(registry: Registry): Promise<Streamed> {
  const rng = new Rng('event stream');
  const data = eventDataset(
    range(CLASSES).map((i) => ({ ...eventsOfFrame(0, rng), targets: { label: `class ${i}` } })),
    { sensor: SENSOR },
  );
  const { model } = await fit(registry, { model: 'pleiades', data, training: { epochs: 1 } });
  const stream = model.openStream();
  const chunks = EVENTS / EVENTS_PER_FRAME;
  const [bytes, start] = [[] as number[], performance.now()];
  let frames = 0;
  for (let done = 1; done <= chunks; done++) {
    frames += stream.push(eventsOfFrame(done, rng)).length;
    if (done === chunks / 10 || done === chunks) bytes.push(process.memoryUsage.rss());
  }
  return { bytes, frames, seconds: (performance.now() - start) / 1000 };
}

export const eventStreams: Section = async function* () {
  const { bytes, frames, seconds } = await askWorker<Streamed>('event-stream', {});
  yield {
    name: 'pleiades stream at 128×128, over real time',
    ratio: frames / seconds / REAL_TIME,
    target: 1,
    detail: `${Math.round(frames / seconds)} frames a second, of ${EVENTS_PER_FRAME} events each`,
  };
  yield {
    name: 'pleiades stream, memory over a million events',
    ratio: bytes[0] / bytes[1],
    target: 1 / 1.1,
    detail: `${bytes.map(megabytes).join(' → ')} from event 100,000`,
  };
};
