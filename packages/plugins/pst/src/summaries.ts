import { Module, tf, type Pass, type Rng, type SparsePattern } from '@orrery-ml/core';
import type { Tensor2D } from '@orrery-ml/core';
import { aggregate, DeepSet, Linear, sparseProduct } from '@orrery-ml/nn';
import { channelProduct, type Products } from './channel-product.js';
import type { Layout } from './layout.js';
import { QuadraticForm, vectorMap } from './parts.js';

/** The products and patterns that the DeepSet encoder needs beyond a {@link Layout}'s. */
export class SummaryLayout {
  readonly points: Layout;
  /** Sums each graph's nodes; transposed, it copies a graph to them. */
  readonly byGraph: SparsePattern;
  /** Sums the diagonal of each graph's `[r, r]` matrix. */
  readonly trace: SparsePattern;
  /** Σ_i a_i[a] ⊙ b_i[b] */
  readonly covariance: Products;
  /** Σ_a v_i[a] ⊙ G[a, b] */
  readonly rotate: Products;
  /** ⟨v_i, g⟩ */
  readonly project: Products;
  /** s_i ⊙ g */
  readonly extend: Products;
  readonly #modeFactors: Float32Array;
  readonly #matrixFactors: Float32Array;

  constructor(points: Layout, sizeExponent: number) {
    const { ranks, nodeOffsets, modeOffsets } = points;
    this.points = points;
    this.byGraph = { rows: ranks.length, columns: points.dot.rows, offsets: nodeOffsets };
    this.covariance = points.perGraph((n, r) => [r, n, r], { transposeA: true });
    this.rotate = points.perGraph((n, r) => [n, r, r]);
    this.project = points.perGraph((n, r) => [n, r, 1]);
    this.extend = points.perGraph((n, r) => [n, 1, r]);

    const indices = new Int32Array(points.byMode.columns);
    this.#modeFactors = new Float32Array(indices.length);
    this.#matrixFactors = new Float32Array(this.covariance.rows);
    for (let graph = 0, first = 0; graph < ranks.length; first += ranks[graph++] ** 2) {
      const [r, factor] = [ranks[graph], points.nodeCount(graph) ** -sizeExponent];
      for (let k = 0; k < r; k++) indices[modeOffsets[graph] + k] = first + k * (r + 1);
      this.#modeFactors.fill(factor, modeOffsets[graph], modeOffsets[graph + 1]);
      this.#matrixFactors.fill(factor, first, first + r * r);
    }
    const columns = this.covariance.rows;
    this.trace = { rows: ranks.length, columns, offsets: modeOffsets, indices };
  }

  /** Multiplies a row for each mode, or for each pair of modes, by its graph's size factor. */
  scaled(x: Tensor2D, rowsOf: 'modes' | 'matrices'): Tensor2D {
    const weights = rowsOf === 'modes' ? this.#modeFactors : this.#matrixFactors;
    return sparseProduct({ rows: weights.length, columns: weights.length }, x, { weights });
  }
}

/** g_s (Eq. 101), copied to each node: `[N, d]`. */
export class ScalarSummary extends Module {
  readonly set: DeepSet;
  readonly before: Linear;
  readonly after: Linear;

  constructor(width: number, rng: Rng) {
    super();
    this.set = new DeepSet({ width }, rng);
    this.before = new Linear({ inputs: width, outputs: width }, rng);
    this.after = new Linear({ inputs: width, outputs: width }, rng);
  }

  forward(scalars: Tensor2D, { points, byGraph }: SummaryLayout, pass: Pass): Tensor2D {
    const members = this.before.forward(this.set.forward(scalars, points.nodeOffsets, pass));
    const summary = this.after.forward(aggregate(byGraph, members, 'mean'));
    return sparseProduct(byGraph, summary, { transpose: true });
  }
}

/** For each graph: g_v `[r, d]` (Eq. 102), and G `[r, r, d]` (Eq. 103, for each channel apart). */
export type VectorSummaries = { readonly mean: Tensor2D; readonly covariance: Tensor2D };

export class VectorSummary extends Module {
  readonly mean: Linear; // W₅
  readonly covariance: QuadraticForm; // W₆, W₇

  constructor(width: number, rng: Rng) {
    super();
    this.mean = vectorMap(width, rng);
    this.covariance = new QuadraticForm(width, rng);
  }

  /** Adds this layer's terms to those `before`. */
  forward(vectors: Tensor2D, layout: SummaryLayout, before?: VectorSummaries): VectorSummaries {
    const sum = sparseProduct(layout.points.byMode, vectors, { transpose: true });
    const mean = layout.scaled(this.mean.forward(sum), 'modes');
    const products = this.covariance.forward(vectors, layout.covariance);
    const covariance = layout.scaled(products, 'matrices');
    if (!before) return { mean, covariance };
    return { mean: tf.add(before.mean, mean), covariance: tf.add(before.covariance, covariance) };
  }
}

/** v'G */
export function throughCovariance(
  vectors: Tensor2D,
  { covariance }: VectorSummaries,
  layout: SummaryLayout,
): Tensor2D {
  return channelProduct(layout.rotate, vectors, covariance);
}
