import { routines } from '@orrery-ml/core';
import { durations } from './timing.js';

/** Repeats some work, and gives the share of its time that each routine took, checks included. */
export function routineShares(work: () => void, seconds: number): Record<string, number> {
  const originals = { ...routines };
  const spent = new Map<string, number>();
  for (const [name, routine] of Object.entries<(args: never) => void>(originals)) {
    Reflect.set(routines, name, (args: never) => {
      const start = performance.now();
      routine(args);
      spent.set(name, (spent.get(name) ?? 0) + performance.now() - start);
    });
  }
  try {
    const total = durations(work, seconds, 1).reduce((sum, time) => sum + time);
    return Object.fromEntries([...spent].map(([name, time]) => [name, time / total]));
  } finally {
    Object.assign(routines, originals);
  }
}
