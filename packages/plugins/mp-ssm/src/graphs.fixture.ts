import { graphDataset, Rng, tf } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const graphOf = (nodeCount, edges, more = {}) =>
  graphDataset([{ nodeCount, edges, ...more }]).items[0];
export const path = graphOf(3, [
  [0, 1],
  [1, 2],
]);
export const hexagon = graphOf(
  6,
  range(6).map((i) => [i, (i + 1) % 6]),
);
export const pieces = graphOf(6, [
  [0, 1],
  [1, 2],
  [3, 4],
]);
export const oneWay = graphOf(
  4,
  [
    [0, 1],
    [1, 2],
    [2, 3],
    [0, 2],
  ],
  { directed: true, edgeWeights: [1, 2, 0.5, 3] },
);
export const pass = { training: false, rng: new Rng(0) };

export function noise(shape, seed = 0, deviation = 1) {
  const rng = new Rng(seed);
  return tf.tensor(
    range(tf.util.sizeFromShape(shape)).map(() => rng.normal(0, deviation)),
    shape,
  );
}

/** A shift operator as a dense matrix. */
export function denseOf({ offsets, neighbors, weights }) {
  const nodes = range(offsets.length - 1);
  return nodes.map((i) => {
    const row = nodes.map(() => 0);
    for (let entry = offsets[i]; entry < offsets[i + 1]; entry++)
      row[neighbors[entry]] += weights[entry];
    return row;
  });
}
