import type { SparsePattern } from '@orrery-ml/core';
import type { Levels } from './forest.js';

/** Consecutive rows. */
export interface Span {
  readonly start: number;
  readonly count: number;
}

/** One level of a sweep: its receivers hear the senders, one message along each edge. */
export interface Step {
  readonly receivers: Span;
  readonly senders: Span;
  /** Counted from the first row that is not a root. */
  readonly edges: Span;
  /** `[edges, receivers]` and `[edges, senders]`: the two ends of each edge. */
  readonly receiving: SparsePattern;
  readonly sending: SparsePattern;
}

const NONE: Span = { start: 0, count: 0 };

/** A level that hears nothing: the deepest on the way up, and the roots on the way down. */
function opening(receivers: Span): Step {
  const receiving = { rows: 0, columns: receivers.count };
  return { receivers, senders: NONE, edges: NONE, receiving, sending: { rows: 0, columns: 0 } };
}

/** The steps of both sweeps, each in its order. */
export function sweepSteps({ levelOffsets, parentSlots }: Levels): Record<'up' | 'down', Step[]> {
  const level = (depth: number): Span => ({
    start: levelOffsets[depth],
    count: levelOffsets[depth + 1] - levelOffsets[depth],
  });
  const deepest = levelOffsets.length - 2;
  const up: Step[] = [];
  const down = [opening(level(0))];
  for (let depth = 1; depth <= deepest; depth++) {
    const [parents, children] = [level(depth - 1), level(depth)];
    const { start, count } = children;
    const edges = { start: start - levelOffsets[1], count };
    const indices = parentSlots.subarray(start, start + count);
    const toParent = { rows: count, columns: parents.count, indices };
    const toChild = { rows: count, columns: count };
    up.push({
      receivers: parents,
      senders: children,
      edges,
      receiving: toParent,
      sending: toChild,
    });
    down.push({
      receivers: children,
      senders: parents,
      edges,
      receiving: toChild,
      sending: toParent,
    });
  }
  up.push(opening(level(deepest)));
  return { up: up.reverse(), down };
}
