import { GraphBatch, graphDataset, Rng } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const sum = (length, term) => range(length).reduce((total, i) => total + term(i), 0);
export const predicting = { training: false, rng: new Rng(0) };
export const batchOf = (...graphs) => new GraphBatch(graphDataset(graphs).items);

/** The graph whose pairs u < v pass `isLinked`. */
export const graphWhere = (nodeCount, isLinked) => ({
  nodeCount,
  edges: range(nodeCount).flatMap((v) => range(v).flatMap((u) => (isLinked(u, v) ? [[u, v]] : []))),
});
export const ring = (n) => graphWhere(n, (u, v) => v - u === 1 || v - u === n - 1);
export const twoTriangles = graphWhere(6, (u, v) => u % 2 === v % 2);
export const irregular = graphWhere(7, (u, v) => v - u === 1 || (u * v + u) % 3 === 1);
