import type { History } from './history.js';

export interface Sampling {
  readonly neighbors: number;
  readonly maxHops: number;
}

/** A sampled node, and the one that it was reached from. */
type Visit = (node: number, parent: number) => void;

interface Reached {
  readonly node: number;
  readonly parent: number;
  readonly depth: number;
  readonly age: number;
}

/** Dijkstra's search over the ages of edges. A node is passed through again if it is met at a lesser depth. */
function sampleFar(
  history: History,
  centre: number,
  time: number,
  { neighbors, maxHops }: Sampling,
  visit: Visit,
): void {
  const depths = new Map<number, number>();
  const frontier: Reached[] = [{ node: centre, parent: centre, depth: 0, age: 0 }];
  while (frontier.length > 0 && depths.size <= neighbors) {
    const least = frontier.reduce((best, each, i) => (each.age < frontier[best].age ? i : best), 0);
    const [{ node, parent, depth, age }] = frontier.splice(least, 1);
    if (depth >= (depths.get(node) ?? Infinity)) continue;
    if (depth > 0 && !depths.has(node)) visit(node, parent);
    depths.set(node, depth);
    if (depth === maxHops) continue;
    let taken = 0;
    history.forEachNeighbor(node, (next, linkedAt) => {
      frontier.push({ node: next, parent: node, depth: depth + 1, age: age + (time - linkedAt) });
      return ++taken <= neighbors; // one more, since the centre may be among them
    });
  }
}

/**
 * Visits the nodes within `maxHops` of the centre that are nearest in time, nearest first (Appendix
 * E.1). The age of a path is the sum of its edges' ages at `time`.
 */
export function sample(
  history: History,
  centre: number,
  time: number,
  sampling: Sampling,
  visit: Visit,
): void {
  if (sampling.maxHops > 1) {
    sampleFar(history, centre, time, sampling, visit);
    return;
  }
  let taken = 0;
  history.forEachNeighbor(centre, (node) => {
    visit(node, centre);
    return ++taken < sampling.neighbors;
  });
}
