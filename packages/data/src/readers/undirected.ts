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
export function isListedBothWays(edges: readonly Edge[], nodeCount: number): boolean {
  const links = edges.filter(([u, v]) => u !== v);
  const arcs = new Set(links.map(([u, v]) => u * nodeCount + v));
  return (
    links.length > 0 &&
    arcs.size === links.length &&
    links.every(([u, v]) => arcs.has(v * nodeCount + u))
  );
}
