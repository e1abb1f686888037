import { Rng } from '@orrery-ml/core';
import { pick, rowsOf } from '../common/arrays.js';
import { byCoordinates } from '../common/rows.js';
import { maxMinOrder, metrics, NeighborIndex } from './neighbor-index.js';
import type { NngpvaeOptions } from './options.js';

/** The rows whose latents one term of the divergence reads. The row itself comes last. */
export interface Neighborhood {
  readonly rows: readonly number[];
  /** Equal where the rows lie alike, as on a grid, so that they share a factorisation. */
  readonly pattern: number;
  /** The number of measured rows in its sequence. */
  readonly peers: number;
}

/**
 * By row: its neighbours among the rows of its sequence. For `spa` they come earlier in the order.
 * @param sequences - The positions in `points` of each one's measured rows.
 */
export function findNeighborhoods(
  points: Float64Array,
  width: number,
  sequences: Iterable<readonly number[]>,
  options: Pick<NngpvaeOptions, 'prior' | 'neighbors' | 'order' | 'metric'>,
): { byRow: Map<number, Neighborhood>; duplicates: number } {
  const { prior, neighbors, order } = options;
  const metric = metrics[options.metric];
  const compare = byCoordinates(points, width);
  const [byRow, patterns] = [new Map<number, Neighborhood>(), new Map<string, number>()];
  const rng = new Rng('order');
  let duplicates = 0;
  for (const sequence of sequences) {
    let rows = sequence.toSorted(compare);
    duplicates += rows.filter((row, i) => i > 0 && compare(row, rows[i - 1]) === 0).length;
    if (order === 'random') rows = rng.shuffled(rows);
    if (order === 'maxmin')
      rows = pick(rows, maxMinOrder(rowsOf(points, width, rows), width, metric));
    const index = new NeighborIndex(rowsOf(points, width, rows), width, metric);
    rows.forEach((row, place) => {
      const own = rowsOf(points, width, [row]);
      const near =
        prior === 'spa'
          ? index.nearest(own, neighbors, place)
          : index
              .nearest(own, neighbors)
              .filter((other) => other !== place)
              .slice(0, neighbors - 1);
      const members = [...pick(rows, near), row];
      const key = rowsOf(points, width, members)
        .map((x, at) => x - own[at % width])
        .join();
      if (!patterns.has(key)) patterns.set(key, patterns.size);
      byRow.set(row, { rows: members, pattern: patterns.get(key) ?? 0, peers: rows.length });
    });
  }
  return { byRow, duplicates };
}
