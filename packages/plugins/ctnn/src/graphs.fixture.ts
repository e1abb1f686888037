import { GraphBatch, graphDataset, Rng } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };

export const graphOf = (input) => graphDataset([input]).items[0];
export const batchOf = (...inputs) => new GraphBatch(graphDataset(inputs).items);

/** The graph whose nodes are linked where `isLinked` says so. */
export function graphWhere(nodeCount, isLinked) {
  const pairs = range(nodeCount).flatMap((v) => range(v).map((u) => [u, v]));
  return { nodeCount, edges: pairs.filter(([u, v]) => isLinked(u, v)) };
}

export const chain = (n) => ({ nodeCount: n, edges: range(n - 1).map((i) => [i, i + 1]) });
export const cycle = (n) => ({ nodeCount: n, edges: range(n).map((i) => [i, (i + 1) % n]) });
export const scattered = (n, density, rng) => graphWhere(n, () => rng.uniform() < density);

export const union = (a, b) => ({
  nodeCount: a.nodeCount + b.nodeCount,
  edges: [...a.edges, ...b.edges.map((ends) => ends.map((node) => node + a.nodeCount))],
});

/** A copy in which node v is called `names[v]`, and the edges come in another order. */
export function renamed(graph, rng) {
  const names = rng.shuffled(range(graph.nodeCount));
  const order = rng.shuffled(graph.edges.keys());
  const copy = {
    nodeCount: graph.nodeCount,
    edges: order.map((edge) => rng.shuffled(graph.edges[edge].map((node) => names[node]))),
    nodeFeatures: graph.nodeFeatures?.map((_, name) => graph.nodeFeatures[names.indexOf(name)]),
    edgeFeatures: graph.edgeFeatures && order.map((edge) => graph.edgeFeatures[edge]),
  };
  return { copy, names };
}
