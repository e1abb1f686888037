import { Rng, type InteractionInput } from '@orrery-ml/core';
import { range } from '../statistics.js';

/**
 * Paths that grow by an edge at each time, whose label is the sign at their first node. The other
 * nodes hold noise from −1 to 1, and a model answers at the last.
 */
export function signedPaths(count: number, edges: number, seed = 0): InteractionInput[] {
  const rng = new Rng(`signed paths ${seed}`);
  return range(count).flatMap((timeline) => {
    const sign = rng.integer(2) ? 1 : -1;
    const values = [sign, ...range(edges).map(() => rng.uniform(-1, 1))];
    return range(edges).map((time) => ({
      timeline,
      source: time,
      destination: time + 1,
      time,
      sourceFeatures: [values[time]],
      destinationFeatures: [values[time + 1]],
      targets: { sign: sign > 0 ? 'plus' : 'minus' },
    }));
  });
}
