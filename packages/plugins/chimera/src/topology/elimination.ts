import { linksFrom, type Elimination, type Links } from './topology.js';

/** Each node's neighbours, in either direction. */
function neighborSets({ offsets, senders }: Links): Set<number>[] {
  const sets = Array.from({ length: offsets.length - 1 }, () => new Set<number>());
  sets.forEach((set, node) => {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      set.add(senders[at]);
      sets[senders[at]].add(node);
    }
  });
  return sets;
}

/** The factors' pattern, from the neighbours that each node still had when its turn came. */
function patternOf(order: readonly number[], later: readonly Iterable<number>[]): Elimination {
  const earlier = order.map((): number[] => []);
  for (const node of order) for (const other of later[node]) earlier[other].push(node);
  const lower = linksFrom(order.length, (node) => earlier[node]);
  const upper = linksFrom(order.length, (node) => later[node]);
  return {
    order: Int32Array.from(order),
    lowerOffsets: lower.offsets,
    lower: lower.senders,
    upperOffsets: upper.offsets,
    upper: upper.senders,
  };
}

/**
 * Takes out a node of least degree and joins its neighbours, again and again. On a tree that adds
 * no entry, and on a line it gives Thomas's algorithm.
 */
export function minimumDegree(links: Links): Elimination {
  const neighbors = neighborSets(links);
  const count = neighbors.length;
  const isDone = new Uint8Array(count);
  const order: number[] = [];
  // A node is filed again whenever its degree may have changed; stale entries are skipped.
  const byDegree = neighbors.map((): number[] => []);
  neighbors.forEach((set, node) => byDegree[set.size].push(node));

  for (let degree = 0; order.length < count;) {
    const node = byDegree[degree].pop();
    if (node === undefined) degree++;
    if (node === undefined || isDone[node] || neighbors[node].size !== degree) continue;
    isDone[node] = 1;
    order.push(node);
    const isClique = degree === count - order.length; // all that remain are joined already
    for (const other of neighbors[node]) {
      const set = neighbors[other];
      if (!isClique) for (const third of neighbors[node]) if (third !== other) set.add(third);
      set.delete(node);
      byDegree[set.size].push(other);
    }
    degree = Math.max(0, degree - 1);
  }
  return patternOf(order, neighbors);
}
