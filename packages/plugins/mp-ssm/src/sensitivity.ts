import {
  checkPositiveIntegers,
  OrreryError,
  routines,
  transformGraph,
  type Graph,
} from '@orrery-ml/core';
import { symmetricEigen } from '@orrery-ml/math';
import type { WeightedAdjacency } from '@orrery-ml/nn';
import { rowSums, shiftOperator, weightedEdges, type ShiftKind } from './shift.js';
import { DenseWeights, type DiagonalWeights } from './state-weights.js';

/** How much a layer's state at one node depends on its state at another, m steps before. */
export interface SensitivityReport {
  /** The spectral norm of `W^m`. */
  readonly weightNorm: number;
  /** The spectral norm of the Jacobian, `|(A^m)_ij| · ‖W^m‖` (eq. 5), in O(m|E|). */
  local(node: number, source: number): number;
  /** Its largest value over all pairs (eq. 9), in O(nm|E|). */
  global(): number;
  /** What `local` tends to for large m (eq. 7), under the symmetric shift of a connected graph. */
  deepEstimate(node: number, source: number): number;
}

function normOfPower(transition: DenseWeights | DiagonalWeights, exponent: number): number {
  if (!(transition instanceof DenseWeights))
    return Math.exp(-exponent * Math.exp(Math.min(...transition.nu.dataSync())));
  const [size] = transition.matrix.shape;
  const matrix = Float64Array.from(transition.matrix.dataSync());
  function product(a: Float64Array, b: Float64Array, transposeA = false): Float64Array {
    const out = new Float64Array(size * size);
    routines.matmul64({ m: size, n: size, k: size, a, transposeA, b, out });
    return out;
  }
  let power: Float64Array = matrix;
  for (let i = 1; i < exponent; i++) power = product(power, matrix);
  const gram = product(power, power, true);
  return gram.every(Number.isFinite)
    ? Math.sqrt(symmetricEigen(gram, size).values[size - 1])
    : Infinity;
}

/** The column `source` of `A^exponent`. */
function columnOfPower(
  { offsets, neighbors, weights }: WeightedAdjacency,
  source: number,
  exponent: number,
): Float64Array {
  let column = new Float64Array(offsets.length - 1);
  column[source] = 1;
  for (let i = 0; i < exponent; i++) {
    const next = new Float64Array(column.length);
    for (let node = 0; node < next.length; node++) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++)
        next[node] += weights[entry] * column[neighbors[entry]];
    }
    column = next;
  }
  return column;
}

function isConnected({ offsets, neighbors }: WeightedAdjacency): boolean {
  const reached = new Set([0]);
  for (const node of reached)
    neighbors.subarray(offsets[node], offsets[node + 1]).forEach((other) => reached.add(other));
  return reached.size === offsets.length - 1;
}

export function sensitivityReport(
  transition: DenseWeights | DiagonalWeights,
  kind: ShiftKind,
  graph: Graph,
  steps: number,
): SensitivityReport {
  checkPositiveIntegers('MpSsmLayer', { steps });
  const shift = transformGraph(graph, shiftOperator(kind));
  const weightNorm = normOfPower(transition, steps);
  function checkNodes(...nodes: number[]): void {
    const bad = nodes.find(
      (node) => !Number.isInteger(node) || node < 0 || node >= graph.nodeCount,
    );
    if (bad === undefined) return;
    throw new OrreryError(
      'option',
      `MpSsmLayer: there is no node ${bad}. The ${graph.nodeCount} nodes are numbered from 0.`,
    );
  }
  return {
    weightNorm,
    local(node, source) {
      checkNodes(node, source);
      return Math.abs(columnOfPower(shift, source, steps)[node]) * weightNorm;
    },
    global() {
      let largest = 0;
      for (let source = 0; source < graph.nodeCount; source++) {
        for (const value of columnOfPower(shift, source, steps))
          largest = Math.max(largest, Math.abs(value));
      }
      return largest * weightNorm;
    },
    deepEstimate(node, source) {
      checkNodes(node, source);
      if (kind !== 'symmetric' || graph.directed || !isConnected(shift)) {
        throw new OrreryError(
          'option',
          'deepEstimate holds only for the symmetric shift of a connected, undirected graph. Use local.',
        );
      }
      const degrees = rowSums(weightedEdges(graph, true));
      const volume = degrees.reduce((sum, degree) => sum + degree);
      return (Math.sqrt(degrees[node] * degrees[source]) / volume) * weightNorm;
    },
  };
}
