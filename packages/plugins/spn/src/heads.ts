import { Module, tf } from '@orrery-ml/core';
import type { GraphBatch, GraphSignature, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import {
  activate,
  concatColumns,
  dropout,
  LayerNorm,
  Linear,
  Mlp,
  oneHotFeatures,
  oneHotWidth,
  poolNodes,
} from '@orrery-ml/nn';
import type { Aggregation } from '@orrery-ml/nn';

export interface LayerSumHeadOptions {
  readonly width: number;
  readonly layers: number;
  /** Absent for node targets. */
  readonly pooling?: Aggregation;
  readonly dropout?: number;
}

/** `y = Σ_{t=0..T} Dropout(Linear_t(LN_t(pool(H_t))))`, with no layer norm at t = 0. */
export class LayerSumHead extends Module {
  readonly norms: readonly LayerNorm[];
  readonly linears: readonly Linear[];
  readonly #pooling: Aggregation | undefined;
  readonly #dropout: number;

  constructor(options: LayerSumHeadOptions, { outputs }: GraphSignature, rng: Rng) {
    super();
    const { width, layers } = options;
    this.norms = Array.from({ length: layers }, () => new LayerNorm({ width }));
    this.linears = Array.from(
      { length: layers + 1 },
      () => new Linear({ inputs: width, outputs }, rng),
    );
    this.#pooling = options.pooling;
    this.#dropout = options.dropout ?? 0;
  }

  /** The states H_0 to H_T, each `[N, F]`, to `[G, outputs]` or `[N, outputs]`. */
  forward(states: readonly Tensor2D[], batch: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const terms = states.map((h, t) => {
        const pooled = this.#pooling ? poolNodes(h, batch, this.#pooling) : h;
        const normal = t === 0 ? pooled : this.norms[t - 1].forward(pooled);
        return dropout(this.linears[t].forward(normal), this.#dropout, pass);
      });
      return terms.reduce((sum, term) => tf.add(sum, term));
    });
  }
}

/** `y = Σ_u sigmoid(M_gate([x_u, h_u])) · M_out(h_u)`, on the raw input x and the last states. */
export class GatedHead extends Module {
  readonly gate: Mlp;
  readonly output: Mlp;
  readonly #signature: GraphSignature;

  constructor({ width }: { readonly width: number }, signature: GraphSignature, rng: Rng) {
    super();
    const { nodes, outputs } = signature;
    this.gate = new Mlp(
      { widths: [oneHotWidth(nodes) + width, width, outputs], norm: 'batch' },
      rng,
    );
    this.output = new Mlp({ widths: [width, width, outputs], norm: 'batch' }, rng);
    this.#signature = signature;
  }

  /** The states H_0 to H_T to `[G, outputs]`, or for node targets the terms of the sum. */
  forward(states: readonly Tensor2D[], batch: GraphBatch, pass: Pass): Tensor2D {
    const h = states[states.length - 1];
    return tf.tidy(() => {
      const x = oneHotFeatures(this.#signature.nodes, batch.nodeFeatures, batch.nodeCount);
      const gate = activate(this.gate.forward(concatColumns([x, h]), pass), 'sigmoid');
      const terms = tf.mul<Tensor2D>(gate, this.output.forward(h, pass)); // [N, outputs]
      return this.#signature.level === 'graph' ? poolNodes(terms, batch, 'sum') : terms;
    });
  }
}
