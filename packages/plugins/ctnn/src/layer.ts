import { checkPositiveIntegers, Module, tf } from '@orrery-ml/core';
import type { GraphBatch, GraphLayer, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { aggregate, Mlp, neighborPattern } from '@orrery-ml/nn';

/** The settings of a {@link CtnnLayer}. */
export interface CtnnLayerOptions {
  /** Feature width F, in and out. */
  readonly width: number;
}

/**
 * Each node hears how it differs from its neighbours:
 *
 *     h'_u = h_u + MLP(mean_{v ∈ N(u)} h_v - h_u)
 *
 * The mean over no neighbours is zero. It costs O(E·F + N·F²).
 */
export class CtnnLayer extends Module implements GraphLayer {
  readonly mlp: Mlp;

  constructor({ width }: CtnnLayerOptions, rng: Rng) {
    super();
    checkPositiveIntegers('CtnnLayer', { width });
    this.mlp = new Mlp({ widths: [width, width, width] }, rng);
  }

  /**
   * @param h - Node states, `[N, F]`.
   * @returns New states, `[N, F]`, owned by the caller.
   */
  forward(h: Tensor2D, batch: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const mean = aggregate(neighborPattern(batch), h, 'mean'); // [N, F]
      return this.mlp.forward(tf.sub<Tensor2D>(mean, h), pass, h);
    });
  }
}
