// The section on the queue: trials a minute through a Redis on loopback, with one worker and two.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, hasRedis, startOrrery, startRedis } from '../processes.js';
import { range, rounded } from '../statistics.js';
import type { Section } from './section.js';

// Much shorter trials would mostly measure how a new process warms up.
const [TRIALS, EPOCHS, GRAPHS] = [12, 100, 400];

function writePaths(file: string): void {
  const lines = range(GRAPHS).map((i) => {
    const nodes = 10 + (i % 30);
    const edges = range(nodes - 1).map((node) => [node, node + 1]);
    return JSON.stringify({ num_nodes: nodes, edges, y: nodes });
  });
  writeFileSync(file, lines.join('\n'));
}

/** From the sending of the trials to the last result, with a Redis that holds no earlier ones. */
async function trialsPerMinute(count: number, folder: string): Promise<number> {
  const port = await freePort();
  const queue = `--queue redis://127.0.0.1:${port}`;
  const redis = await startRedis(port, folder);
  const workers = range(count).map(() => startOrrery(`worker ${queue} --threads 1`, folder));
  try {
    for (const worker of workers) await worker.said(/Waiting for trials/);
    const flags = `--models gin --data paths.jsonl --epochs ${EPOCHS} --seeds ${TRIALS}`;
    const compare = await startOrrery(`compare ${flags} ${queue} --out with-${count}`, folder).said(
      /trials, of which/,
    );
    const start = performance.now();
    const { status, stderr } = await compare.ended();
    if (status !== 0 || stderr.includes('failed')) throw new Error(stderr);
    return (60_000 * TRIALS) / (performance.now() - start);
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await redis.stop();
  }
}

export const queueThroughput: Section = async function* () {
  if (!hasRedis()) {
    console.error('The queue is left out: it needs redis-server.');
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'orrery-queue-'));
  try {
    writePaths(join(folder, 'paths.jsonl'));
    const one = await trialsPerMinute(1, folder);
    const two = await trialsPerMinute(2, folder);
    yield {
      name: 'trials a minute, two workers over one',
      ratio: two / one,
      target: 1,
      detail: `${rounded(one)} with one worker, ${rounded(two)} with two; gin, ${EPOCHS} epochs on ${GRAPHS} graphs`,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
