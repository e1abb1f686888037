// The sections on long sequences and on their streams.
import {
  backendInfo,
  configureBackend,
  Rng,
  SequenceBatch,
  sequenceDataset,
  type Registry,
} from '@orrery-ml/core';
import { LsslNetwork } from '@orrery-ml/lssl';
import { regressionLoss } from '@orrery-ml/nn';
import { AdamW, fit } from '@orrery-ml/train';
import { median, range, rounded } from '../statistics.js';
import { askWorker, megabytes, type Section } from './section.js';
import { durations } from './timing.js';

const LENGTHS = [1024, 4096, 16_384];
/** Longer sequences leave the caches. Quadratic growth would be 11 times L log L. */
const MAX_EXCESS = 2;

function lsslStep(length: number): number {
  const rng = new Rng('long sequences');
  const { items, schema } = sequenceDataset(
    range(4).map(() => ({ values: range(length).map(() => rng.normal()) })),
  );
  const signature = {
    ...schema,
    kind: 'sequence',
    task: 'regression',
    level: 'sequence',
    outputs: 1,
  } as const;
  const network = new LsslNetwork(
    { width: 64, stateWidth: 64, layers: 4, minStep: 1e-4, maxStep: 1e-2 },
    signature,
    rng,
  );
  const [optimizer, batch] = [new AdamW(network), new SequenceBatch(items)];
  const step = (): void => {
    optimizer.minimize(() =>
      regressionLoss(network.forward(batch, { training: true, rng }), [1, 0, 1, 0]),
    );
  };
  durations(step, 0.5, 1);
  return median(durations(step, 1.5));
}

// eslint-disable-next-line @typescript-eslint/require-await -- a section is asynchronous
export const longSequences: Section = async function* () {
  const { threads } = backendInfo();
  configureBackend({ threads: 1 });
  const times = LENGTHS.map(lsslStep);
  configureBackend({ threads });
  const perUnit = times.map((time, i) => time / (LENGTHS[i] * Math.log(LENGTHS[i])));
  yield {
    name: 'lssl step to 16,384, L log L over its growth',
    ratio: perUnit[0] / Math.max(...perUnit.slice(1)),
    target: 1 / MAX_EXCESS,
    detail: times.map((time, i) => `${rounded(time)} ms at ${LENGTHS[i]}`).join(', '),
  };
};

const [STEPS, CHUNK, NODES] = [1_000_000, 100, 5];

interface Streamed {
  /** Bytes in use after a tenth of the steps, and after all. */
  readonly live: number[];
  /** These rise once by some 20 MB, at a time of its own, when V8 doubles its young generation. */
  readonly resident: number[];
  readonly seconds: number;
}

/** It needs a process of its own. */
export async function streamSteps(registry: Registry, model: string): Promise<Streamed> {
  const readings = (first: number): number[][] =>
    range(CHUNK).map((i) => range(NODES).map((node) => Math.sin((first + i) / (node + 2))));
  const graph = { nodeCount: NODES, edges: range(NODES - 1).map((node) => [node, node + 1]) };
  const run = await fit(registry, {
    model,
    data: sequenceDataset([{ values: readings(0) }], { graph }),
    forecast: { window: 4 },
    options: {
      width: 16,
      layers: 2,
      ...(model === 'lssl' ? { stateWidth: 16, centre: false } : { form: 'diagonal' }),
    },
    training: { epochs: 2 },
  });
  const stream = run.model.openStream({ history: 'all' });
  const [live, resident, start] = [[] as number[], [] as number[], performance.now()];
  for (let done = CHUNK; done <= STEPS; done += CHUNK) {
    stream.push({ values: readings(done) });
    if (done !== STEPS / 10 && done !== STEPS) continue;
    gc?.();
    const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
    live.push(heapUsed + arrayBuffers);
    resident.push(rss);
  }
  return { live, resident, seconds: (performance.now() - start) / 1000 };
}

const growth = (bytes: number[]): string => bytes.map(megabytes).join(' → ');

export const sequenceStreams: Section = async function* () {
  for (const model of ['lssl', 'mp-ssm']) {
    const { live, resident, seconds } = await askWorker<Streamed>('sequence-stream', { model });
    yield {
      name: `${model} stream, memory over a million steps`,
      ratio: live[0] / live[1],
      target: 1 / 1.1,
      detail: `from step 100,000, ${growth(live)} in use and ${growth(resident)} resident; ${Math.round(STEPS / seconds)} steps a second`,
    };
  }
};
