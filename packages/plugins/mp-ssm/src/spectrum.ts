import { OrreryError, transformGraph, type Graph, type GraphTransform } from '@orrery-ml/core';
import { symmetricEigen } from '@orrery-ml/math';
import { shiftOperator, type ShiftKind } from './shift.js';

/** `A = P diag(λ) Pᵀ` for each graph of a batch. */
export type Spectrum = {
  /** λ, `[N]`. */
  readonly values: Float64Array;
  /** Each graph's `Pᵀ [n, n]`, end to end. */
  readonly vectors: Float32Array;
};

const SYMMETRY_TOLERANCE = 1e-6;

function decompose(graph: Graph, kind: ShiftKind): Spectrum {
  const { offsets, neighbors, weights } = transformGraph(graph, shiftOperator(kind));
  const n = graph.nodeCount;
  const matrix = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let entry = offsets[i]; entry < offsets[i + 1]; entry++)
      matrix[i * n + neighbors[entry]] += weights[entry];
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [matrix[i * n + j], matrix[j * n + i]];
      matrix[i * n + j] = above;
      if (Math.abs(below - above) <= SYMMETRY_TOLERANCE * Math.abs(above)) continue;
      throw new OrreryError(
        'data',
        `mp-ssm: the form "spectral" needs a symmetric shift, but between the nodes ${j} and ${i} it differs by direction. Use the form "diagonal".`,
      );
    }
  }
  const { values, vectors } = symmetricEigen(matrix, n);
  return { values, vectors: Float32Array.from(vectors) };
}

/** The whole eigenbasis, so that repeated eigenvalues do no harm. */
export function shiftSpectrum(kind: ShiftKind): GraphTransform<Spectrum> {
  return {
    key: `mp-ssm spectrum ${kind}`,
    batching: { values: 'values', vectors: 'values' },
    compute: (graph) => decompose(graph, kind),
    memory: ({ nodeCount }) => ({
      stored: 4 * nodeCount ** 2,
      working: 32 * nodeCount ** 2,
      advice: 'use the form "diagonal"',
    }),
  };
}
