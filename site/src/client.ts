import type { EpochRecord } from '@orrery-ml/train';
import type { Engine } from './engine.js';

export interface Call {
  readonly id: number;
  readonly method: keyof Engine;
  readonly argument: unknown;
}

export type Answer =
  | { readonly id: number; readonly result?: unknown; readonly error?: string }
  | { readonly epoch: EpochRecord };

/** The page's end of the worker. */
export class Client {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #waiting = new Map<number, (result: unknown, error?: string) => void>();
  #calls = 0;

  constructor(onEpoch: (record: EpochRecord) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('epoch' in data) onEpoch(data.epoch);
      else this.#waiting.get(data.id)?.(data.result, data.error);
    };
    this.#worker.onerror = ({ message }) => {
      for (const settle of this.#waiting.values())
        settle(undefined, `The worker failed: ${message}`);
    };
  }

  call<Method extends keyof Engine>(
    method: Method,
    ...[argument]: Parameters<Engine[Method]>
  ): Promise<Awaited<ReturnType<Engine[Method]>>> {
    const id = this.#calls++;
    this.#worker.postMessage({ id, method, argument } satisfies Call);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, (result, error) => {
        this.#waiting.delete(id);
        if (error === undefined) resolve(result as Awaited<ReturnType<Engine[Method]>>);
        else reject(new Error(error));
      });
    });
  }

  close(): void {
    this.#worker.terminate();
  }
}
