import { Module, parameter, tf } from '@orrery-ml/core';
import type {
  FeatureSchema,
  GraphBatch,
  GraphNetwork,
  GraphSignature,
  Parameter,
  Pass,
  Rng,
  Tensor2D,
} from '@orrery-ml/core';
import {
  activate,
  dense,
  dropout,
  hasFeatures,
  oneHotFeatures,
  oneHotWidth,
  propagate,
} from '@orrery-ml/nn';

/** The settings of a {@link PlainGcn}. */
export interface PlainGcnOptions {
  /** The width of hidden states. */
  readonly width: number;
  /** The number of convolutions. */
  readonly layers: number;
  /** On the input of each. */
  readonly dropout: number;
}

/**
 * The network of "Semi-Supervised Classification with Graph Convolutional Networks" (eq. 9), for
 * node targets: `H' = Â · dropout(H) · W` from the raw features to the outputs, with ReLUs between.
 */
export class PlainGcn extends Module implements GraphNetwork {
  private readonly weights: readonly Parameter[];
  readonly #schema: FeatureSchema;
  readonly #dropout: number;

  constructor(
    { width, layers, dropout: rate }: PlainGcnOptions,
    signature: GraphSignature,
    rng: Rng,
  ) {
    super();
    const widths = [
      Math.max(oneHotWidth(signature.nodes), 1),
      ...new Array<number>(layers - 1).fill(width),
      signature.outputs,
    ];
    this.weights = widths.slice(1).map((outputs, i) => {
      const bound = Math.sqrt(6 / (widths[i] + outputs));
      return parameter([widths[i], outputs], () => rng.uniform(-bound, bound));
    });
    this.#schema = signature.nodes;
    this.#dropout = rate;
  }

  /** A row of outputs for each node: `[N, outputs]` */
  forward(batch: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const features = hasFeatures(this.#schema)
        ? oneHotFeatures(this.#schema, batch.nodeFeatures, batch.nodeCount)
        : tf.ones<tf.Rank.R2>([batch.nodeCount, 1]);
      return this.weights.reduce<Tensor2D>((h, weight, i) => {
        const input = dropout(i === 0 ? h : activate(h, 'relu'), this.#dropout, pass);
        return propagate(dense(input, weight), batch);
      }, features);
    });
  }
}
