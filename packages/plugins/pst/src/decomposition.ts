import { OrreryError, transformGraph, type Graph, type GraphTransform } from '@orrery-ml/core';
import { symmetricEigen } from '@orrery-ml/math';
import { simpleAdjacency } from '@orrery-ml/nn';

export type MatrixName = 'laplacian' | 'signless' | 'adjacency' | 'normalized-adjacency';

/** The edge column that holds the entries of A. */
export interface WeightColumn {
  readonly name: string;
  /** Its place among the categorical columns if it has `levels`, and else among the real ones. */
  readonly index: number;
  /** The weight of each level. */
  readonly levels?: readonly number[];
}

/** All r non-zero eigenpairs of a graph's matrix. */
export type Decomposition = {
  /** U, `[n, r]`. */
  readonly vectors: Float32Array;
  /** `[r]`: √λ, or λ itself where it can be negative. */
  readonly spectrum: Float32Array;
  /** `[1]` */
  readonly rank: Int32Array;
};

export const isSemiDefinite = (matrix: MatrixName): boolean =>
  matrix === 'laplacian' || matrix === 'signless';

function weightOf({ edgeFeatures, sources }: Graph, edge: number, column: WeightColumn): number {
  const values = column.levels ? edgeFeatures.categorical : edgeFeatures.real;
  const value = values[edge * (values.length / sources.length) + column.index];
  if (column.levels) return value < 0 ? 1 : column.levels[value];
  if (value >= 0) return value;
  throw new OrreryError(
    'data',
    `pst: the "edgeWeights" column "${column.name}" has a negative value. Real columns are ` +
      'standardised unless they lie within [0, 1], so scale the weights into that range.',
  );
}

function matrixOf(graph: Graph, name: MatrixName, column?: WeightColumn): Float64Array {
  const n = graph.nodeCount;
  const { offsets, neighbors, edges } = transformGraph(graph, simpleAdjacency);
  const a = new Float64Array(n * n);
  const degrees = new Float64Array(n);
  for (let node = 0; node < n; node++) {
    const row = a.subarray(node * n, (node + 1) * n);
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      if (column) row[neighbors[entry]] += weightOf(graph, edges[entry], column);
      else row[neighbors[entry]] = 1;
    }
    degrees[node] = row.reduce((sum, weight) => sum + weight);
  }
  const entryOf: Record<MatrixName, (weight: number, i: number, j: number) => number> = {
    laplacian: (weight, i, j) => (i === j ? degrees[i] : -weight),
    signless: (weight, i, j) => (i === j ? degrees[i] : weight),
    adjacency: (weight) => weight,
    'normalized-adjacency': (weight, i, j) => weight && weight / Math.sqrt(degrees[i] * degrees[j]),
  };
  return a.map((weight, at) => entryOf[name](weight, Math.floor(at / n), at % n));
}

/** The dense float64 decomposition of the simple undirected graph, in O(n³). */
export function decomposition(
  matrix: MatrixName,
  weights?: WeightColumn,
): GraphTransform<Decomposition> {
  return {
    key: `pst decomposition ${JSON.stringify({ matrix, weights })}`,
    batching: { vectors: 'values', spectrum: 'values', rank: 'values' },
    memory: ({ nodeCount: n }) => ({
      stored: 4 * n * (n + 1),
      working: 32 * n * n,
      advice: 'leave out the largest graphs',
    }),
    compute(graph) {
      const n = graph.nodeCount;
      const found = symmetricEigen(matrixOf(graph, matrix, weights), n);
      // A zero comes out as rounding. That is far below a Laplacian's least other value, 4/n².
      const largest = found.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const rounding = 16 * n * Number.EPSILON * largest;
      const kept = [...found.values.keys()].filter((k) => Math.abs(found.values[k]) > rounding);

      const vectors = new Float32Array(n * kept.length);
      kept.forEach((mode, k) => {
        for (let i = 0; i < n; i++) vectors[i * kept.length + k] = found.vectors[mode * n + i];
      });
      const spectrum = Float32Array.from(kept, (mode) =>
        isSemiDefinite(matrix) ? Math.sqrt(found.values[mode]) : found.values[mode],
      );
      return { vectors, spectrum, rank: Int32Array.of(kept.length) };
    },
  };
}
