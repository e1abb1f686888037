import type { GraphDataset, Registry } from '@orrery-ml/core';
import { Peer, workerCommand } from './peer.js';
import type { Row } from './timing.js';

export interface Bench {
  readonly registry: Registry;
  readonly molecules: GraphDataset;
  /** The data folder, if one was given. */
  readonly data: string | undefined;
}

export type Section = (bench: Bench) => AsyncGenerator<Row>;

export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

export function withPeers(
  start: () => Peer[],
  section: (bench: Bench, peers: Peer[]) => AsyncGenerator<Row>,
): Section {
  return async function* (bench) {
    const peers = start();
    try {
      yield* section(bench, peers);
    } finally {
      for (const peer of peers) peer.close();
    }
  };
}

export const worker = (job: string) => (): Peer[] => [new Peer(job, workerCommand(job))];

/** Asks one question of a new process, whose memory nothing else has touched. */
export async function askWorker<Answer>(job: string, request: object): Promise<Answer> {
  const [peer] = worker(job)();
  try {
    return await peer.ask<Answer>(request);
  } finally {
    peer.close();
  }
}
