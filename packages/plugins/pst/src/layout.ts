import type { SparsePattern } from '@orrery-ml/core';
import { Products } from './channel-product.js';

type Sizes = (n: number, r: number) => readonly [m: number, k: number, n: number];

/**
 * Where a batch's points are. Every tensor is `[rows, d]`, one graph after another with no padding.
 * A graph of n nodes and rank r has n rows of scalars, n·r of vectors and n² of pairs.
 */
export class Layout {
  readonly nodeOffsets: Int32Array;
  readonly ranks: Int32Array;
  /** `[G + 1]` */
  readonly modeOffsets: Int32Array;
  /** Copies a row for each mode k to the vector rows (i, k). */
  readonly byMode: SparsePattern;
  /** ⟨a_i, b_i⟩: vectors twice, to scalars. */
  readonly dot: Products;
  /** v_i ⊙ s_i: vectors and scalars, to vectors. */
  readonly scale: Products;
  /** ⟨a_i, b_j⟩: vectors twice, to pairs. */
  readonly gram: Products;
  /** Σ_j E_ij ⊙ s_j */
  readonly attendScalars: Products;
  /** Σ_j E_ij ⊙ v_j */
  readonly attendVectors: Products;

  constructor(nodeOffsets: Int32Array, ranks: Int32Array) {
    this.nodeOffsets = nodeOffsets;
    this.ranks = ranks;
    this.modeOffsets = new Int32Array(ranks.length + 1);
    ranks.forEach((r, graph) => (this.modeOffsets[graph + 1] = this.modeOffsets[graph] + r));
    this.dot = this.#perNode((_, r) => [1, r, 1]);
    this.scale = this.#perNode((_, r) => [r, 1, 1]);
    this.gram = this.perGraph((n, r) => [n, r, n], { transposeB: true });
    this.attendScalars = this.perGraph((n) => [n, n, 1]);
    this.attendVectors = this.perGraph((n, r) => [n, n, r]);

    const indices = new Int32Array(this.scale.rows);
    for (let graph = 0, at = 0; graph < ranks.length; graph++) {
      const [first, end] = this.modeOffsets.subarray(graph);
      for (let i = this.nodeCount(graph); i > 0; i--) {
        for (let mode = first; mode < end; mode++) indices[at++] = mode;
      }
    }
    this.byMode = { rows: indices.length, columns: this.modeOffsets[ranks.length], indices };
  }

  nodeCount(graph: number): number {
    return this.nodeOffsets[graph + 1] - this.nodeOffsets[graph];
  }

  perGraph(sizes: Sizes, transposes?: { transposeA?: boolean; transposeB?: boolean }): Products {
    const all = new Int32Array(3 * this.ranks.length);
    this.ranks.forEach((r, graph) => {
      all.set(sizes(this.nodeCount(graph), r), 3 * graph);
    });
    return new Products(all, transposes);
  }

  /** `[N]`: n^-exponent, with the n of each node's own graph. */
  sizeFactors(exponent: number): Float32Array {
    const factors = new Float32Array(this.dot.rows);
    for (let graph = 0; graph < this.ranks.length; graph++) {
      const [first, end] = this.nodeOffsets.subarray(graph);
      factors.fill((end - first) ** -exponent, first, end);
    }
    return factors;
  }

  #perNode(sizes: Sizes): Products {
    const all = new Int32Array(3 * this.nodeOffsets[this.ranks.length]);
    for (let graph = 0, at = 0; graph < this.ranks.length; graph++) {
      const own = sizes(this.nodeCount(graph), this.ranks[graph]);
      for (; at < 3 * this.nodeOffsets[graph + 1]; at++) all[at] = own[at % 3];
    }
    return new Products(all);
  }
}
