import type { SparsePattern } from '@orrery-ml/core';

/** The links j → i of one item in compressed rows: the pattern of A. No loops and no repeats. */
export type Links = {
  /** `[n + 1]`, by receiver. */
  readonly offsets: Int32Array;
  readonly senders: Int32Array;
};

/**
 * The pattern of the triangular factors of I - A. Rows and entries are node numbers; `lower` holds
 * nodes that come earlier in `order`, and `upper` later ones. If any has later ones, each row of
 * `lower` is in that order.
 */
export type Elimination = {
  readonly order: Int32Array;
  readonly lowerOffsets: Int32Array;
  readonly lower: Int32Array;
  readonly upperOffsets: Int32Array;
  readonly upper: Int32Array;
};

/** One graph, sequence or grid, with the factors of its resolvent or the last power of its series. */
export interface Part extends Links {
  readonly solveBy: Elimination | number;
}

/** The links that `sendersOf` lists for each of `count` nodes. */
export function linksFrom(count: number, sendersOf: (node: number) => Iterable<number>): Links {
  const offsets = new Int32Array(count + 1);
  const senders: number[] = [];
  for (let node = 0; node < count; node++) {
    for (const sender of sendersOf(node)) senders.push(sender);
    offsets[node + 1] = senders.length;
  }
  return { offsets, senders: Int32Array.from(senders) };
}

export const nodesUpTo = (count: number): Int32Array => new Int32Array(count).map((_, i) => i);

/** In a topological order, I - A is its own lower factor, and solving it is one sweep. */
export function acyclicPart({ offsets, senders }: Links, order: Int32Array): Part {
  const none = { upperOffsets: new Int32Array(offsets.length), upper: new Int32Array(0) };
  return { offsets, senders, solveBy: { order, lowerOffsets: offsets, lower: senders, ...none } };
}

/** The parts of a batch, with their nodes and their links numbered end to end. */
export class Topology {
  readonly nodeCount: number;
  /** `[parts + 1]`: where each part's nodes start. */
  readonly bounds: Int32Array;
  /** The two ends of each link, each `[links]`. */
  readonly senders: Int32Array;
  readonly receivers: Int32Array;
  /** `[nodes, links]`: sums over the links that arrive at each node. */
  readonly arrivals: SparsePattern & { readonly offsets: Int32Array };

  constructor(readonly parts: readonly Part[]) {
    this.nodeCount = parts.reduce((count, part) => count + part.offsets.length - 1, 0);
    const linkCount = parts.reduce((count, part) => count + part.senders.length, 0);
    const offsets = new Int32Array(this.nodeCount + 1);
    this.senders = new Int32Array(linkCount);
    this.receivers = new Int32Array(linkCount);
    this.bounds = new Int32Array(parts.length + 1);
    let [first, link] = [0, 0];
    for (const [index, part] of parts.entries()) {
      const size = part.offsets.length - 1;
      for (let node = 0; node < size; node++) {
        for (let at = part.offsets[node]; at < part.offsets[node + 1]; at++, link++) {
          this.senders[link] = first + part.senders[at];
          this.receivers[link] = first + node;
        }
        offsets[first + node + 1] = link;
      }
      this.bounds[index + 1] = first += size;
    }
    this.arrivals = { rows: this.nodeCount, columns: linkCount, offsets };
  }
}
