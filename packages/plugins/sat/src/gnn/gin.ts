import { Module, parameter, tf } from '@orrery-ml/core';
import type { Parameter, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { Linear, Mlp, rectifiedSum, sparseProduct } from '@orrery-ml/nn';
import { EDGE_WIDTH } from './neighborhoods.js';
import type { EdgeVectors, GnnLayer, GnnOptions, Neighborhoods } from './neighborhoods.js';

/** `ReLU(MLP((1 + ε) x_i + Σ_j m_ij))`, where m_ij is x_j, or ReLU(x_j + e_ij) with edge features. */
export class GinLayer extends Module implements GnnLayer {
  readonly epsilon: Parameter; // []
  readonly mlp: Mlp;
  readonly edgeMap: Linear | undefined;

  constructor({ width, hasEdges }: GnnOptions, rng: Rng) {
    super();
    this.epsilon = parameter([]);
    this.mlp = new Mlp({ widths: [width, width, width], activateLast: true }, rng);
    if (hasEdges) this.edgeMap = new Linear({ inputs: EDGE_WIDTH, outputs: width }, rng);
  }

  forward(x: Tensor2D, graph: Neighborhoods, edges: EdgeVectors | undefined, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const sums =
        edges && this.edgeMap
          ? rectifiedSum(graph.pattern, x, this.edgeMap.forward(edges.table), edges.lookup, 1)
          : sparseProduct(graph.pattern, x, { selfWeight: 1 });
      return this.mlp.forward(tf.add(sums, tf.mul(x, this.epsilon)), pass);
    });
  }
}
