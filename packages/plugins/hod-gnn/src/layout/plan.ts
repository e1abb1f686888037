import type { Sources } from './balls.js';

/** How a base layer weighs its messages; `edge` is σ(h_w + e_wv), with weight 1. */
export type BaseAggregation = 'gin' | 'gcn' | 'mean' | 'edge';

/** Which rows of the derivative tensor are carried. */
export interface LayoutPlan {
  readonly sources: Sources;
  readonly aggregation: BaseAggregation;
  /** The radius of the list P_t for t = 0..T. Empty if there are no derivatives. */
  readonly radii: readonly number[];
}

/**
 * After t layers a node has reached t hops, and an edge t - 1 hops beyond its ends. If only the
 * diagonal is read, rows farther than T - t cannot return in time, and are left out.
 */
export function radiiFor(sources: Sources, layers: number, isDiagonalOnly: boolean): number[] {
  return Array.from({ length: layers + 1 }, (_, t) => {
    const reached = sources === 'edges' ? Math.max(t - 1, 0) : t;
    return isDiagonalOnly ? Math.min(reached, layers - t) : reached;
  });
}
