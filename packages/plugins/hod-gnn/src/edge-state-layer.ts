import { Module, tf, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { activate, adjacency, aggregate, gatherRows, Mlp } from '@orrery-ml/nn';

/**
 * A GINE layer on edge vectors that are computed, not looked up:
 *
 *     h'_v = h_v + MLP(h_v + Σ_{w → v} ReLU(h_w + e_wv))
 */
export class EdgeStateLayer extends Module {
  readonly mlp: Mlp;

  constructor(width: number, rng: Rng) {
    super();
    this.mlp = new Mlp({ widths: [width, width, width], norm: 'batch', activateLast: true }, rng);
  }

  /** Node states `[N, width]` to new ones, given `edgeStates [E, width]`. */
  forward(h: Tensor2D, batch: GraphBatch, pass: Pass, edgeStates: Tensor2D): Tensor2D {
    const { offsets, neighbors, edges } = batch.derive(adjacency);
    const byNode = { rows: batch.nodeCount, columns: edges.length, offsets };
    return tf.tidy(() => {
      const sent = tf.add<Tensor2D>(gatherRows(h, neighbors), gatherRows(edgeStates, edges));
      const heard = aggregate(byNode, activate(sent, 'relu'), 'sum');
      return this.mlp.forward(tf.add(h, heard), pass, h);
    });
  }
}
