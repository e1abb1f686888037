import { OrreryError, transformGraph } from '@orrery-ml/core';
import type { Graph, GraphTransform, SparsePattern } from '@orrery-ml/core';
import { adjacency, type WeightedAdjacency } from '@orrery-ml/nn';

/**
 * The matrix that moves states along the edges. With S the weighted adjacency plus a self-loop
 * wherever there is none, and D its row sums: `D^-½ S D^-½`, `D⁻¹ S`, or the edges' weights as
 * they are `given`.
 */
export type ShiftKind = 'symmetric' | 'random-walk' | 'given';

/** Row i holds the weights of the edges that arrive at node i. Repeated edges add up. */
export function weightedEdges(graph: Graph, withLoops: boolean): WeightedAdjacency {
  const given = transformGraph(graph, adjacency);
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors = new Int32Array(given.neighbors.length + graph.nodeCount);
  const weights = new Float32Array(neighbors.length);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    let needsLoop = withLoops;
    for (let entry = given.offsets[node]; entry < given.offsets[node + 1]; entry++) {
      neighbors[count] = given.neighbors[entry];
      weights[count++] = graph.edgeWeights?.[given.edges[entry]] ?? 1;
      if (given.neighbors[entry] === node) needsLoop = false;
    }
    if (needsLoop) {
      neighbors[count] = node;
      weights[count++] = 1;
    }
    offsets[node + 1] = count;
  }
  return { offsets, neighbors: neighbors.subarray(0, count), weights: weights.subarray(0, count) };
}

export function rowSums({ offsets, weights }: WeightedAdjacency): Float64Array {
  const sums = new Float64Array(offsets.length - 1);
  for (let node = 0; node < sums.length; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++)
      sums[node] += weights[entry];
  }
  return sums;
}

function computeShift(graph: Graph, kind: ShiftKind): WeightedAdjacency {
  if (kind === 'given') return weightedEdges(graph, false);
  const negative = graph.edgeWeights?.findIndex((weight) => weight < 0) ?? -1;
  if (negative >= 0) {
    throw new OrreryError(
      'data',
      `mp-ssm: the edge from node ${graph.sources[negative]} to ${graph.destinations[negative]} has a negative weight, ` +
        'which cannot be normalised. Change the weights, or set shift to "given".',
    );
  }
  const matrix = weightedEdges(graph, true);
  const { offsets, neighbors, weights } = matrix;
  const degrees = rowSums(matrix);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      const scale =
        kind === 'symmetric' ? Math.sqrt(degrees[node] * degrees[neighbors[entry]]) : degrees[node];
      weights[entry] = scale > 0 ? weights[entry] / scale : 0;
    }
  }
  return matrix;
}

export function shiftOperator(kind: ShiftKind): GraphTransform<WeightedAdjacency> {
  return {
    key: `mp-ssm shift ${kind}`,
    batching: { offsets: 'offsets', neighbors: 'nodes', weights: 'values' },
    compute: (graph) => computeShift(graph, kind),
  };
}

/** The arguments of `sparseMatmul` that shift a state of `size` values. */
export function shiftProduct(
  { offsets, neighbors, weights }: WeightedAdjacency,
  size: number,
): SparsePattern & { readonly weights: Float32Array; readonly width: number } {
  const rows = offsets.length - 1;
  const width = size / Math.max(rows, 1);
  return { rows, columns: rows, offsets, indices: neighbors, weights, width };
}
