import {
  checkPositiveIntegers,
  transformGraph,
  type Graph,
  type GraphTransform,
} from '@orrery-ml/core';
import { symmetricEigen } from '@orrery-ml/math';
import { simpleAdjacency } from './adjacency.js';

/** A graph's lowest Laplacian eigenpairs. With fewer nodes than modes, the rest are zero. */
export type LaplacianModes = {
  /** `[N, count]`: a unit eigenvector in each column. */
  readonly vectors: Float32Array;
  /** `[count]`, rising. */
  readonly values: Float32Array;
  /** `[count]`: 1 for a mode that exists, and 0 for padding. */
  readonly mask: Uint8Array;
};

/** The settings of {@link laplacianModes}. */
export interface LaplacianOptions {
  readonly count: number;
  /** I - D^(-1/2) A D^(-1/2) in place of D - A. @defaultValue false */
  readonly normalized?: boolean;
}

function denseLaplacian(graph: Graph, normalized: boolean): Float64Array {
  const n = graph.nodeCount;
  const { offsets, neighbors } = transformGraph(graph, simpleAdjacency);
  const rows = Array.from(
    { length: n },
    (_, node) => new Set(neighbors.subarray(offsets[node], offsets[node + 1])),
  );
  const matrix = new Float64Array(n * n);
  rows.forEach((row, node) => {
    matrix[node * n + node] = normalized ? Math.sign(row.size) : row.size;
    for (const other of row)
      matrix[node * n + other] = normalized ? -1 / Math.sqrt(row.size * rows[other].size) : -1;
  });
  return matrix;
}

/**
 * The lowest eigenpairs of the Laplacian of the simple undirected graph, by a dense float64 solver
 * in O(N³). They are the same on every run; but the sign of each vector, and the basis where
 * eigenvalues repeat, can change when nodes are renumbered.
 */
export function laplacianModes({
  count,
  normalized = false,
}: LaplacianOptions): GraphTransform<LaplacianModes> {
  checkPositiveIntegers('laplacianModes', { count });
  return {
    key: `${count} modes of the ${normalized ? 'normalized' : 'plain'} Laplacian`,
    batching: { vectors: 'values', values: 'values', mask: 'values' },
    memory: ({ nodeCount: n }) => ({
      stored: 4 * n * count,
      working: 16 * n * n,
      advice: 'do without the Laplacian encoding',
    }),
    compute(graph) {
      const n = graph.nodeCount;
      const found = symmetricEigen(denseLaplacian(graph, normalized), n, count);
      const modes = {
        vectors: new Float32Array(n * count),
        values: new Float32Array(count),
        mask: new Uint8Array(count),
      };
      found.values.forEach((value, mode) => {
        modes.values[mode] = Math.max(value, 0);
        modes.mask[mode] = 1;
        for (let node = 0; node < n; node++)
          modes.vectors[node * count + mode] = found.vectors[mode * n + node];
      });
      return modes;
    },
  };
}
