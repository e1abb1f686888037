// The side that hands out jobs. It alone knows what is still owed, so Redis may forget anything.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { busyKey, HEARTBEAT_MILLISECONDS, INPUTS, resultKey } from './keys.js';
import { fetchParcel, store, type Label, type Parcel } from './parcels.js';

const POLL_MILLISECONDS = 100;
/** The jobs that are in Redis at a time. */
export const WINDOW = 500;
/** A job counts as lost when nothing has been heard of it for so long. */
const GRACE_MILLISECONDS = 4 * HEARTBEAT_MILLISECONDS;
const MAX_SUBMISSIONS = 10;

const GIVEN_UP: Parcel = {
  value: { error: `It was handed out ${MAX_SUBMISSIONS} times, and no worker finished it.` },
  files: {},
};

/** The data of a job in BullMQ. */
export interface Order extends Label {
  /** Whether it was handed out before. */
  readonly wasLost: boolean;
}

interface Owed {
  readonly job: Parcel;
  submissions: number;
  missingSince: number | undefined;
}

/** Hands out jobs, and collects their results. */
export class Submitter {
  readonly owed = new Map<string, Owed>();

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue,
    private readonly keep: (id: string, result: Parcel) => Promise<void>,
  ) {}

  async run(jobs: ReadonlyMap<string, Parcel>, signal: AbortSignal): Promise<void> {
    for (const [id, job] of jobs)
      this.owed.set(id, { job, submissions: 0, missingSince: undefined });
    while (this.owed.size > 0 && !signal.aborted) {
      const window = [...this.owed].slice(0, WINDOW);
      const states = await Promise.all(window.map(([id]) => this.#stateOf(id)));
      for (const [i, [id, owed]] of window.entries()) {
        if (states[i] === 'done') await this.#collect(id);
        else if (states[i] === 'missing') await this.#submitIfLost(id, owed);
        else owed.missingSince = undefined;
      }
      if (this.owed.size > 0) await sleep(POLL_MILLISECONDS);
    }
  }

  /** A worker writes the result before it lets go of the job, so the result is asked for last. */
  async #stateOf(id: string): Promise<'done' | 'pending' | 'missing'> {
    const [traces, results] = await Promise.all([
      this.redis.exists(this.queue.toKey(id), busyKey(id)),
      this.redis.exists(resultKey(id)),
    ]);
    if (results > 0) return 'done';
    return traces > 0 ? 'pending' : 'missing';
  }

  async #submitIfLost(id: string, owed: Owed): Promise<void> {
    owed.missingSince ??= performance.now();
    if (owed.submissions > 0 && performance.now() - owed.missingSince < GRACE_MILLISECONDS) return;
    if (owed.submissions++ === MAX_SUBMISSIONS) return this.#settle(id, GIVEN_UP);
    const order: Order = {
      ...(await store(this.redis, INPUTS, owed.job)),
      wasLost: owed.submissions > 1,
    };
    await this.queue.add('trial', order, { jobId: id, removeOnComplete: true, removeOnFail: true });
    owed.missingSince = undefined;
  }

  /** The result stays in Redis until it is kept. One that is damaged is dropped, and made again. */
  async #collect(id: string): Promise<void> {
    const key = resultKey(id);
    const text = await this.redis.get(key);
    if (text === null) return;
    const label = JSON.parse(text) as Label;
    const result = await fetchParcel(this.redis, key, label);
    if (result) await this.#settle(id, result);
    await this.redis.del(key, ...Object.values(label.files).map((hash) => `${key}:${hash}`));
  }

  async #settle(id: string, result: Parcel): Promise<void> {
    await this.keep(id, result);
    this.owed.delete(id);
  }
}
