import { Module, tf } from '@orrery-ml/core';
import type { FeatureSchema, GraphBatch, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { FeatureEncoder, Mlp } from '@orrery-ml/nn';

/** H_0: a sum of embeddings for categorical features, plus F(X) for real ones. */
export class SpnEncoder extends Module {
  /** With no features at all, this is one learned vector. */
  readonly categorical: FeatureEncoder | undefined;
  readonly real: Mlp | undefined;

  constructor(schema: FeatureSchema, width: number, rng: Rng) {
    super();
    const inputs = schema.real.length;
    if (schema.categorical.length > 0 || inputs === 0) {
      this.categorical = new FeatureEncoder({ schema: { ...schema, real: [] }, width }, rng);
    }
    if (inputs > 0)
      this.real = new Mlp(
        { widths: [inputs, width, width], norm: 'batch', activateLast: true },
        rng,
      );
  }

  /** @returns `[N, F]` */
  forward({ nodeFeatures, nodeCount }: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const embedded = this.categorical?.forward(nodeFeatures, nodeCount);
      if (!this.real) return embedded as Tensor2D;
      const [inputs] = this.real.linears[0].weight.shape;
      return this.real.forward(tf.tensor2d(nodeFeatures.real, [nodeCount, inputs]), pass, embedded);
    });
  }
}
