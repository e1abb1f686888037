import { GraphBatch, graphDataset, Rng, updateParameter } from '@orrery-ml/core';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };
export const path = (n) => ({ nodeCount: n, edges: range(n - 1).map((i) => [i, i + 1]) });
export const batchOf = (...graphs) => new GraphBatch(graphDataset(graphs).items);

/** Moves every weight, so that the biases, which start at zero, are tested too. */
export function shaken(module, rng) {
  for (const weights of module.parameters().values()) {
    updateParameter(weights, (values) =>
      values.set(values.map((value) => value + rng.normal(0, 0.3))),
    );
  }
  return module;
}
