import { transformGraph } from '@orrery-ml/core';
import type { Graph, GraphBatch, GraphTransform, Tensor2D } from '@orrery-ml/core';
import { sparseProduct } from '../ops/sparse.js';
import { adjacency } from './adjacency.js';

/** A sparse `[N, N]` matrix with values, in compressed rows. */
export type WeightedAdjacency = {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  readonly weights: Float32Array;
};

function normalize(graph: Graph): WeightedAdjacency {
  const given = transformGraph(graph, adjacency);
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors = new Int32Array(given.neighbors.length + graph.nodeCount);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    neighbors[count++] = node;
    for (let entry = given.offsets[node]; entry < given.offsets[node + 1]; entry++) {
      if (given.neighbors[entry] !== node) neighbors[count++] = given.neighbors[entry];
    }
    offsets[node + 1] = count;
  }
  const degree = (node: number): number => offsets[node + 1] - offsets[node];
  const weights = new Float32Array(count);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      weights[entry] = 1 / Math.sqrt(degree(node) * degree(neighbors[entry]));
    }
  }
  return { offsets, neighbors: neighbors.subarray(0, count), weights };
}

/** Â = D^(-1/2) (A + I) D^(-1/2), with D the row sums of A + I. A node has exactly one self-loop. */
export const normalizedAdjacency: GraphTransform<WeightedAdjacency> = {
  key: 'normalized adjacency',
  batching: { offsets: 'offsets', neighbors: 'nodes', weights: 'values' },
  compute: normalize,
};

/** `Â · h` for node states `h [N, F]`, with Â the {@link normalizedAdjacency}. */
export function propagate(h: Tensor2D, batch: GraphBatch): Tensor2D {
  const { offsets, neighbors, weights } = batch.derive(normalizedAdjacency);
  const pattern = { rows: batch.nodeCount, columns: batch.nodeCount, offsets, indices: neighbors };
  return sparseProduct(pattern, h, { weights });
}
