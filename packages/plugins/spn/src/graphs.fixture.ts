import { GraphBatch, graphDataset, Rng } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };

export const path = (n) => ({ nodeCount: n, edges: range(n - 1).map((i) => [i, i + 1]) });
export const ring = (n, start = 0, skip = 1) =>
  range(n).map((i) => [start + i, start + ((i + skip) % n)]);
export const hexagon = { nodeCount: 6, edges: ring(6) };
export const twoTriangles = { nodeCount: 6, edges: [...ring(3), ...ring(3, 3)] };

export const batchOf = (...graphs) => new GraphBatch(graphDataset(graphs).items);

export function randomGraph(nodeCount, density, rng) {
  const pairs = range(nodeCount).flatMap((u) => range(u).map((v) => [u, v]));
  return { nodeCount, edges: pairs.filter(() => rng.uniform() < density) };
}

/** All distances, by Floyd and Warshall's method: independent of the breadth-first search. */
export function distances({ nodeCount, edges }) {
  const d = range(nodeCount).map((u) => range(nodeCount).map((v) => (u === v ? 0 : Infinity)));
  for (const [u, v] of edges) if (u !== v) d[u][v] = d[v][u] = 1;
  for (let via = 0; via < nodeCount; via++) {
    for (const row of d) {
      for (let v = 0; v < nodeCount; v++) row[v] = Math.min(row[v], row[via] + d[via][v]);
    }
  }
  return d;
}

/** The dense 0/1 matrix of the pairs at one distance. */
export const shellMatrix = (graph, hop) =>
  distances(graph).map((row) => row.map((d) => Number(d === hop)));
