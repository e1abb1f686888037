import { GraphBatch, graphDataset, Rng } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };
export const training = { training: true, rng: new Rng(0) };

export const ring = (n, start = 0, skip = 1) =>
  range(n).map((i) => [start + i, start + ((i + skip) % n)]);
export const cycle = (n) => ({ nodeCount: n, edges: ring(n) });
export const star = (n) => ({ nodeCount: n, edges: range(n - 1).map((i) => [0, i + 1]) });

/** The graph on `nodeCount` nodes whose edges are the pairs that `isEdge` accepts. */
export function graphWhere(nodeCount, isEdge) {
  const pairs = range(nodeCount).flatMap((u) => range(u).map((v) => [u, v]));
  return { nodeCount, edges: pairs.filter(([u, v]) => isEdge(u, v)) };
}

export const graphsOf = (...inputs) => graphDataset(inputs).items;
export const batchOf = (...inputs) => new GraphBatch(graphsOf(...inputs));

/** With loops, repeated edges and isolated nodes as they come, and two kinds of node and edge. */
export function randomGraph(nodeCount, edgeCount, rng, directed = false) {
  return {
    nodeCount,
    directed,
    edges: range(edgeCount).map(() => [rng.integer(nodeCount), rng.integer(nodeCount)]),
    nodeFeatures: range(nodeCount).map(() => rng.integer(2) - 0.5),
    edgeFeatures: range(edgeCount).map(() => rng.integer(2)),
  };
}

export function renumbered(graph, order) {
  return {
    ...graph,
    edges: graph.edges.map((ends) => ends.map((node) => order.indexOf(node))),
    nodeFeatures: graph.nodeFeatures && order.map((node) => graph.nodeFeatures[node]),
  };
}

/** Definition 2 to the letter: the whole unfolding tree, less the nodes that come too late. */
export function explicitTree({ edges, directed }, root, height, redundancy) {
  const arriving = (node) =>
    edges.flatMap(([u, v], edge) => {
      if (v === node) return [{ from: u, edge }];
      return u === node && !directed ? [{ from: v, edge }] : [];
    });
  const firstDepth = new Map();
  function unfold(node, depth, edge) {
    firstDepth.set(node, Math.min(depth, firstDepth.get(node) ?? depth));
    const below = depth < height ? arriving(node) : [];
    return { node, edge, children: below.map((each) => unfold(each.from, depth + 1, each.edge)) };
  }
  const prune = (tree, depth) => ({
    ...tree,
    children: tree.children
      .filter(({ node }) => depth + 1 <= firstDepth.get(node) + redundancy)
      .map((child) => prune(child, depth + 1)),
  });
  return prune(unfold(root, 0, undefined), 0);
}
