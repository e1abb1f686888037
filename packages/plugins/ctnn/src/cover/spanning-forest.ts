import type { Graph } from '@orrery-ml/core';
import { BreadthFirst, DisjointSets, graphOfEdges, identity, pick } from '../structure.js';

/** A spanning tree of each component, rooted at its centre. */
export interface RootedTree {
  /** By node; -1 at a root. */
  readonly parents: Int32Array;
  /** By node, the edge to its parent; -1 at a root. */
  readonly parentEdges: Int32Array;
  /** By node, the distance to its root. */
  readonly depths: Int32Array;
}

/** Algorithm 2: the edges of the minimum spanning forest under the key (weight, tie). */
export function kruskal(graph: Graph, weights: Float64Array, ties: Int32Array): Int32Array {
  const { nodeCount, sources, destinations } = graph;
  const joined = new DisjointSets(nodeCount);
  return identity(sources.length)
    .sort((a, b) => weights[a] - weights[b] || ties[a] - ties[b])
    .filter((edge) => joined.join(sources[edge], destinations[edge]));
}

/** Algorithm 3: roots each tree in the middle of a longest path; of two middles, the preferred. */
export function rootAtCenters(
  { nodeCount, sources, destinations }: Graph,
  edges: Int32Array,
  preferred: (a: number, b: number) => number,
): RootedTree {
  const search = new BreadthFirst(
    graphOfEdges(nodeCount, pick(sources, edges), pick(destinations, edges)),
  );
  function farthestFrom(source: number): number {
    const reached = search.from(source);
    return reached[reached.length - 1];
  }

  const [parents, parentEdges, depths] = [0, 1, 2].map(() => new Int32Array(nodeCount).fill(-1));
  for (let start = 0; start < nodeCount; start++) {
    if (depths[start] >= 0) continue;
    let center = farthestFrom(farthestFrom(start));
    const diameter = search.distances[center];
    for (let step = 0; step < diameter >> 1; step++) center = search.parents[center];
    const root = diameter % 2 === 0 ? center : preferred(center, search.parents[center]);
    for (const node of search.from(root)) {
      depths[node] = search.distances[node];
      parents[node] = search.parents[node];
      if (node !== root) parentEdges[node] = edges[search.parentEdges[node]];
    }
  }
  return { parents, parentEdges, depths };
}
