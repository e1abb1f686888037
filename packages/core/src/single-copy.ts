import { OrreryError } from './errors.js';

const marker = Symbol.for('@orrery-ml/core');

/** Two copies would each refuse the other's modules and errors, in ways that are hard to trace. */
export function claimProcess(location: string): void {
  const host = globalThis as { [marker]?: string };
  const first = (host[marker] ??= location);
  if (first === location) return;
  throw new OrreryError(
    'plugin',
    `Two copies of @orrery-ml/core are loaded, from ${first} and from ${location}. ` +
      'Run "npm dedupe", and have each plugin list core under peerDependencies.',
  );
}
