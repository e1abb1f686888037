// Trials run in child processes, so that one that crashes or runs out of memory takes nothing with it.
import { fork, type ChildProcess } from 'node:child_process';
import type { Parcel, Runner } from './runner.js';

/** The hidden command that a child is started with. */
export const TRIAL_COMMAND = 'run-trials';

/** One child, started when it is needed and again after it has died. */
export class TrialProcess {
  #child: ChildProcess | undefined;
  #lastWords = '';

  /** @param program - The script that runs this command line with the same plugins. */
  constructor(
    private readonly program: string,
    private readonly threads = 1,
  ) {}

  /** If the child dies, the result says so. After an abort the promise rejects. */
  run(job: Parcel, signal: AbortSignal): Promise<Parcel> {
    signal.throwIfAborted();
    const child = (this.#child ??= this.#start());
    const settled = new AbortController();
    return new Promise<Parcel>((resolve, reject) => {
      const onClose = (code: number | null, killedBy: string | null): void => {
        const cause = /^.*(?:Error|ERROR).*$/m.exec(this.#lastWords)?.[0] ?? 'Was memory short?';
        const error = `Its process ended with ${killedBy ?? `code ${code ?? 0}`}. ${cause}`;
        resolve({ value: { error }, files: {} });
      };
      const onAbort = (): void => {
        reject(signal.reason as Error);
      };
      child.on('message', resolve).on('close', onClose);
      signal.addEventListener('abort', onAbort, { signal: settled.signal });
      settled.signal.onabort = () => child.off('message', resolve).off('close', onClose);
      child.send(job, () => undefined); // a failure shows as the child's end
    }).finally(() => {
      settled.abort();
    });
  }

  close(): void {
    this.#child?.kill('SIGKILL');
  }

  #start(): ChildProcess {
    const child = fork(this.program, [TRIAL_COMMAND, '--threads', String(this.threads)], {
      execArgv: process.execArgv.filter((flag) => /^--(max-|stack-size|no-warnings)/.test(flag)),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#lastWords = '';
    child.stderr?.on(
      'data',
      (text) => (this.#lastWords = (this.#lastWords + String(text)).slice(-8000)),
    );
    return child.on('error', () => undefined).on('close', () => (this.#child = undefined));
  }
}

/** Runs jobs on this machine, `workers` at a time. */
export function localRunner(program: string, workers: number, threads?: number): Runner {
  const processes = Array.from({ length: workers }, () => new TrialProcess(program, threads));
  return {
    async run(jobs, keep, signal) {
      const waiting = [...jobs];
      const lanes = processes.map(async (each) => {
        for (let next = waiting.shift(); next; next = waiting.shift())
          await keep(next[0], await each.run(next[1], signal));
      });
      await Promise.all(lanes);
    },
    close() {
      for (const each of processes) each.close();
      return Promise.resolve();
    },
  };
}
