import { GraphBatch, graphDataset, parseOptions, Rng, updateParameter } from '@orrery-ml/core';
import { BaseNetwork } from './base-network.js';
import { hodGnnOptions } from './options.js';
import { settingsOf } from './resolve.js';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const predicting = { training: false, rng: new Rng(0) };
export const batchOf = (...graphs) => new GraphBatch(graphDataset(graphs).items);

/** The graph on 0..n-1 with an edge wherever `isLinked(u, v)`, for u > v. */
export const graphWhere = (nodeCount, isLinked) => ({
  nodeCount,
  edges: range(nodeCount).flatMap((u) => range(u).flatMap((v) => (isLinked(u, v) ? [[u, v]] : []))),
});

export const circulant = (n, ...skips) =>
  graphWhere(n, (u, v) => skips.includes(u - v) || skips.includes(n - u + v));

export const settingsFor = (options) => settingsOf(parseOptions('test', hodGnnOptions, options));

export function baseFor(options, edges = { categorical: [], real: [] }) {
  return new BaseNetwork(settingsFor(options), edges, new Rng(1));
}

/** Adds noise to every weight, biases and ε included. */
export function shaken(module, deviation = 0.3) {
  const rng = new Rng('noise');
  for (const parameter of module.parameters().values()) {
    updateParameter(parameter, (values) => {
      values.set(values.map((value) => value + rng.normal(0, deviation)));
    });
  }
  return module;
}
