import { isListedBothWays } from './edges.js';

type Edge = readonly number[];

/** The positions of the edges that are left when each pair of nodes is listed once. */
export function firstListings(edges: readonly Edge[], nodeCount: number): number[] {
  const seen = new Set<number>();
  return [...edges.keys()].filter((i) => {
    const [u, v] = edges[i];
    const pair = Math.min(u, v) * nodeCount + Math.max(u, v);
    return !seen.has(pair) && seen.add(pair);
  });
}

/** Whether every edge between two nodes is listed exactly once in each direction. */
export function arePairsListedBothWays(edges: readonly Edge[], nodeCount: number): boolean {
  return isListedBothWays(
    edges.map(([u]) => u),
    edges.map(([, v]) => v),
    nodeCount,
  );
}
