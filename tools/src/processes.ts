// The command line and Redis as processes, for tests and the benchmark.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { program } from './workspace.js';

export class Started {
  stdout = '';
  stderr = '';
  readonly exitCode: Promise<number | null>;
  readonly #child: ChildProcess;
  #hasEnded = false;

  constructor(command: string, args: readonly string[], cwd: string) {
    const child = (this.#child = spawn(command, args, { cwd }));
    for (const stream of ['stdout', 'stderr'] as const)
      child[stream].setEncoding('utf8').on('data', (text: string) => (this[stream] += text));
    this.exitCode = once(child, 'close').then(([code]) => {
      this.#hasEnded = true;
      return code as number | null;
    });
  }

  /** Resolves once it has printed this. */
  async said(pattern: RegExp): Promise<this> {
    while (!pattern.test(this.stdout + this.stderr)) {
      if (this.#hasEnded) throw new Error(`It ended before ${pattern.source}: ${this.stderr}`);
      await sleep(10);
    }
    return this;
  }

  async ended(): Promise<{ status: number | null; stdout: string; stderr: string }> {
    return { status: await this.exitCode, stdout: this.stdout, stderr: this.stderr };
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.#child.kill(signal);
    return this.exitCode;
  }
}

export const startOrrery = (line: string, cwd: string): Started =>
  new Started(process.execPath, [program, ...line.split(' ')], cwd);

export const hasRedis = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** On loopback. It saves nothing, so a restart finds it empty. */
export function startRedis(port: number, cwd: string, ...settings: string[]): Promise<Started> {
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...settings];
  return new Started('redis-server', args, cwd).said(/Ready to accept/);
}
