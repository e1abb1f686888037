import { Module, parameter, tf } from '@orrery-ml/core';
import type { GraphBatch, GraphTransform, Parameter, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { DeepSet, dense, hasFeatures, sparseProduct } from '@orrery-ml/nn';
import { channelProduct } from './channel-product.js';
import { decomposition, type Decomposition } from './decomposition.js';
import { Layout } from './layout.js';
import { PairEncoder } from './pair-encoder.js';
import type { Settings } from './settings.js';

/**
 * The nodes as points (Def. 3.2): v[i, k] = U[i, k] f[k]. For PSRD f is a DeepSet of the spectrum,
 * and for plain SRD it is √λ times a learned vector. Edge features and positions then give
 * v_i ← Σ_j e_ij ⊙ v_j.
 */
export class Coordinates extends Module {
  /** f. Equal channels would be zero once they are centred, hence the vector, `[1, d]`. */
  readonly eigenvalues: DeepSet | Parameter;
  readonly pairs: PairEncoder | undefined;
  readonly #decomposition: GraphTransform<Decomposition>;
  readonly #noise: number;

  constructor(settings: Settings, rng: Rng) {
    super();
    const { width, embeddedEdges: schema, positions } = settings;
    this.eigenvalues =
      settings.coordinates === 'plain'
        ? parameter([1, width], () => rng.normal())
        : new DeepSet({ width, inputWidths: [1, 2 * width] }, rng);
    if (hasFeatures(schema) || positions)
      this.pairs = new PairEncoder({ width, schema, positions }, rng);
    this.#decomposition = decomposition(settings.matrix, settings.weightColumn);
    this.#noise = settings.noise;
  }

  layout(batch: GraphBatch): Layout {
    return batch.cached(
      `layout of ${this.#decomposition.key}`,
      () => new Layout(batch.nodeOffsets, batch.derive(this.#decomposition).rank),
    );
  }

  /** @returns `[Σ n·r, d]` */
  forward(batch: GraphBatch, pass: Pass): Tensor2D {
    const layout = this.layout(batch);
    const { vectors, spectrum } = batch.derive(this.#decomposition);
    const shaken = (values: Float32Array): Float32Array =>
      pass.training && this.#noise > 0
        ? values.map((value) => pass.rng.normal(value, this.#noise))
        : values;
    return tf.tidy(() => {
      const column = tf.tensor2d(shaken(spectrum), [spectrum.length, 1]);
      const f =
        this.eigenvalues instanceof DeepSet
          ? this.eigenvalues.forward(column, layout.modeOffsets, pass)
          : dense(column, this.eigenvalues);
      const v = sparseProduct(layout.byMode, f, { weights: shaken(vectors) });
      const pairs = this.pairs?.forward(batch, pass);
      return pairs ? channelProduct(layout.attendVectors, pairs, v) : v;
    });
  }
}
