import { GraphBatch, graphDataset, Rng, tf, updateParameter } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };
export const batchOf = (...graphs) => new GraphBatch(graphDataset(graphs).items);
export const noFeatures = { categorical: [], real: [] };

const ring = (nodes) => nodes.map((node, i) => [node, nodes[(i + 1) % nodes.length]]);
export const hexagon = { nodeCount: 6, edges: ring(range(6)) };
export const twoTriangles = { nodeCount: 6, edges: [...ring([0, 1, 2]), ...ring([3, 4, 5])] };

/** With two columns of edge categories; the last node is isolated. */
export function randomGraph(nodeCount, rng) {
  const edges = range(nodeCount - 1).flatMap((u) =>
    range(u)
      .filter(() => rng.uniform() < 0.4)
      .map((v) => [u, v]),
  );
  return {
    nodeCount,
    edges,
    nodeFeatures: range(nodeCount).map(() => rng.normal()),
    edgeCategories: edges.map(() => [rng.integer(3), rng.integer(2)]),
  };
}

export const randomRows = (rows, width, rng) =>
  tf.tensor2d(
    range(rows * width).map(() => rng.normal()),
    [rows, width],
  );

export function assign(weights, valueAt) {
  updateParameter(weights, (values) => values.set(values.map((_, i) => valueAt(i))));
}

/** For a square matrix, or a `Linear` with one. */
export function makeIdentity(map) {
  const weight = map.weight ?? map;
  assign(weight, (i) => Number(i % (weight.shape[0] + 1) === 0));
  if (map.bias) assign(map.bias, () => 0);
}
