import { Module, tf } from '@orrery-ml/core';
import type {
  GraphBatch,
  GraphLayer,
  GraphNetwork,
  GraphSignature,
  Pass,
  Rng,
  Tensor2D,
} from '@orrery-ml/core';
import { FeatureEncoder } from '../layers/feature-encoder.js';
import { dropout } from '../ops/elementwise.js';
import type { Aggregation } from '../ops/sparse.js';
import { ReadoutHead } from './readout.js';

/** The parts of a {@link LayeredNetwork}. */
export interface LayeredNetworkOptions {
  /** The width of node states. */
  readonly width: number;
  /** First to last; each keeps that width. */
  readonly layers: readonly GraphLayer[];
  /** For graph targets. @defaultValue 'sum' */
  readonly pooling?: Aggregation;
  /** On the input of each layer and of the head. @defaultValue 0 */
  readonly dropout?: number;
}

/** The plainest whole network: a feature encoder, layers one after another, and a readout head. */
export class LayeredNetwork extends Module implements GraphNetwork {
  /** Gives the first node states. */
  readonly encoder: FeatureEncoder;
  /** First to last. */
  readonly layers: readonly GraphLayer[];
  /** Reads the last node states. */
  readonly head: ReadoutHead;
  readonly #dropout: number;

  constructor(options: LayeredNetworkOptions, signature: GraphSignature, rng: Rng) {
    super();
    const { width, pooling } = options;
    this.encoder = new FeatureEncoder({ schema: signature.nodes, width }, rng);
    this.layers = options.layers;
    this.head = new ReadoutHead({ ...signature, width, pooling }, rng);
    this.#dropout = options.dropout ?? 0;
  }

  /** A row of outputs for each graph or each node: `[G, outputs]` or `[N, outputs]` */
  forward(batch: GraphBatch, pass: Pass): Tensor2D {
    const drop = (h: Tensor2D): Tensor2D =>
      this.#dropout > 0 ? dropout(h, this.#dropout, pass) : h;
    return tf.tidy(() => {
      let h = this.encoder.forward(batch.nodeFeatures, batch.nodeCount);
      for (const layer of this.layers) h = layer.forward(drop(h), batch, pass);
      return this.head.forward(drop(h), batch, pass);
    });
  }
}
