// The section on reading a large edge list.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Rng, type Registry } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { range, rounded } from '../statistics.js';
import { peakMemory } from './peak-memory.js';
import { askWorker, megabytes, type Section } from './section.js';

const [EDGES, NODES, LINES_AT_ONCE] = [10_000_000, 1_000_000, 100_000];

interface Reading {
  readonly edges: number;
  readonly seconds: number;
  readonly bytes: number;
}

/** It needs a process of its own. */
export async function timeReading(registry: Registry, path: string): Promise<Reading> {
  const start = performance.now();
  const { items } = await readDataset(registry, path, { kind: 'graph' });
  return {
    edges: items[0].sources.length,
    seconds: (performance.now() - start) / 1000,
    bytes: peakMemory(),
  };
}

export const reading: Section = async function* () {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
  try {
    const [path, rng] = [join(folder, 'edges.csv'), new Rng('edges')];
    const line = (): string => `n${rng.integer(NODES)},n${rng.integer(NODES)}\n`;
    appendFileSync(path, 'source,target\n');
    for (let done = 0; done < EDGES; done += LINES_AT_ONCE)
      appendFileSync(path, range(LINES_AT_ONCE).map(line).join(''));
    const { edges, seconds, bytes } = await askWorker<Reading>('reading', { data: path });
    yield {
      name: `${edges} edges from CSV, 30 s over the time`,
      ratio: 30 / seconds,
      target: 1,
      detail: `${rounded(seconds)} s`,
    };
    yield {
      name: 'the same, 2 GB over peak memory',
      ratio: 2e9 / bytes,
      target: 1,
      detail: megabytes(bytes),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
