// The section on a long stream of timed edges.
import {
  configureBackend,
  interactionDataset,
  Rng,
  type InteractionInput,
  type Registry,
} from '@orrery-ml/core';
import { fit } from '@orrery-ml/train';
import { median, range, rounded } from '../statistics.js';
import { askWorker, megabytes, type Section } from './section.js';

/** A chunk is one batch. So few nodes have met in all their pairs before the first reading. */
const [CHUNKS, CHUNK, NODES] = [7820, 128, 100];
const TENTH = CHUNKS / 10;

interface Streamed {
  /** Each after a fifth of the stream, and after all of it. */
  readonly bytes: number[];
  readonly stateBytes: number[];
  /** The median for a batch, over the tenth before then. */
  readonly milliseconds: number[];
}

/** It needs a process of its own. */
export async function streamInteractions(registry: Registry): Promise<Streamed> {
  configureBackend({ threads: 1 });
  const rng = new Rng('interaction stream');
  let time = 0;
  const next = (length: number): InteractionInput[] =>
    range(length).map(() => ({
      source: rng.integer(NODES),
      destination: rng.integer(NODES),
      time: time++,
    }));
  const run = await fit(registry, {
    model: 'ctdg-ssm',
    data: interactionDataset(next(10 * CHUNK)),
    options: { width: 16, layers: 1 },
    training: { epochs: 1 },
  });
  const stream = run.model.openStream();
  const result: Streamed = { bytes: [], stateBytes: [], milliseconds: [] };
  const recent = new Array<number>(TENTH);
  for (let done = 1; done <= CHUNKS; done++) {
    const [chunk, start] = [next(CHUNK), performance.now()];
    stream.push(chunk);
    recent[done % TENTH] = performance.now() - start;
    if (done !== 2 * TENTH && done !== CHUNKS) continue;
    result.bytes.push(process.memoryUsage.rss());
    result.stateBytes.push(stream.toBytes().length);
    result.milliseconds.push(median(recent));
  }
  return result;
}

export const interactionStreams: Section = async function* () {
  const { bytes, stateBytes, milliseconds } = await askWorker<Streamed>('interaction-stream', {});
  yield {
    name: 'ctdg-ssm stream, memory over a million events',
    ratio: bytes[0] / bytes[1],
    target: 1 / 1.1,
    detail: `${bytes.map(megabytes).join(' → ')} from event 200,000; a saved state has ${stateBytes.join(' → ')} bytes`,
  };
  yield {
    name: 'ctdg-ssm stream, a batch early over a batch late',
    ratio: milliseconds[0] / milliseconds[1],
    target: 1 / 1.2,
    detail: `${milliseconds.map(rounded).join(' → ')} ms for ${CHUNK} events among ${NODES} nodes`,
  };
};
