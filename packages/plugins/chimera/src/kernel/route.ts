import type { Part } from '../topology/topology.js';
import { resolventOf, type Resolvent } from './resolvent.js';
import type { Workspace } from './workspace.js';

/** h heads of size P, with states of size N. */
export interface HeadSizes {
  readonly heads: number;
  readonly headWidth: number;
  readonly stateWidth: number;
}

/** Views that start at a part's first node or link: the values, or their gradients. */
export interface Operands {
  /** Rows of `stride` values that begin with V `[h, P]`, with B `[N]`, and with C `[N]`. */
  readonly values: Float32Array;
  readonly keys: Float32Array;
  readonly queries: Float32Array;
  /** A, `[links, h]` */
  readonly weights: Float32Array;
  /** b, `[n, h]` */
  readonly inputs: Float32Array;
}

/** One part's share of the mixing. */
export interface Job {
  readonly part: Part;
  readonly size: number;
  readonly stride: number;
  readonly sizes: HeadSizes;
  readonly operands: Operands;
  readonly space: Workspace;
}

/** A way to compute Y_i = Σ_j L_ij (C_i · B_j) b_j V_j. Both passes add to what is there. */
export interface Route {
  /** `y` is `[n, h·P]`. */
  forward(job: Job, y: Float32Array): void;
  backward(job: Job, dy: Float32Array, gradients: Operands): void;
}

export function headResolvent({ part, sizes, operands, space }: Job, head: number): Resolvent {
  const links = part.senders.length;
  const a = space.doubles('a', links);
  for (let link = 0; link < links; link++) a[link] = operands.weights[link * sizes.heads + head];
  return resolventOf(part, a, space);
}

/** Lends zeros for one head's dA, and then writes them among the gradients. */
export function withLinkGradient(
  { part, sizes, space }: Job,
  head: number,
  { weights }: Operands,
  fill: (dA: Float64Array) => void,
): void {
  const links = part.senders.length;
  const dA = space.doubles('dA', links).fill(0, 0, links);
  fill(dA);
  for (let link = 0; link < links; link++) weights[link * sizes.heads + head] += dA[link];
}
