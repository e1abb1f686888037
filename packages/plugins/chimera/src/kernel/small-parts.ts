// The smallest parts go through one routine, all at once, which inverts their I - A densely.
import { routines, type OpMemory } from '@orrery-ml/core';
import type { Topology } from '../topology/topology.js';
import type { HeadSizes, Operands } from './route.js';

/** The routine's limit, and the length of the rows of L that it keeps. */
export const MAX_SMALL_NODES = 64;

/** The most nodes of a part that the routine takes. It has no truncated series. */
export function smallLimit({ parts }: Topology, { headWidth, stateWidth }: HeadSizes): number {
  const limit = Math.min(MAX_SMALL_NODES, headWidth * stateWidth);
  const isExact = parts.every(({ solveBy }) => typeof solveBy !== 'number');
  return isExact && parts.some(({ offsets }) => offsets.length - 1 <= limit) ? limit : 0;
}

/** A flow's values or their gradients: the signals `[n, stride]`, with A and b. */
export type FlowArrays = Pick<Operands, 'weights' | 'inputs'> & { readonly signals: Float32Array };

/** Adds the small parts' share to `y`, and returns what adds their gradients. */
export function mixSmallParts(
  topology: Topology,
  sizes: HeadSizes & { readonly stride: number; readonly keysAt: number },
  { signals, weights, inputs }: FlowArrays,
  y: Float32Array,
  memory: OpMemory,
): ((dy: Float32Array, gradients: FlowArrays) => void) | undefined {
  const limit = smallLimit(topology, sizes);
  if (limit === 0) return undefined;
  const { heads, headWidth, stateWidth, stride, keysAt } = sizes;
  const shared = {
    segments: topology.parts.length,
    rows: topology.nodeCount,
    limit,
    heads,
    headWidth,
    keyWidth: stateWidth,
    stride,
    keysAt,
    bounds: topology.bounds,
    offsets: topology.arrivals.offsets,
    indices: topology.senders,
    signals,
    gains: inputs,
    masks: memory.empty(inputs.length * MAX_SMALL_NODES),
  };
  routines.resolventAttention({ ...shared, weights, out: y });
  return (dy, { signals: dSignals, weights: dWeights, inputs: dGains }) => {
    routines.resolventAttentionGradient({ ...shared, dy, dSignals, dWeights, dGains });
  };
}
