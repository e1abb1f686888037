import { Module, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { BatchNorm, Mlp } from '@orrery-ml/nn';
import type { Derivatives } from '../derivatives.js';

/** Turns derivatives into a feature for each node, or in the edge form for each edge. */
export interface DerivativeEncoder extends Module {
  /** Use it inside a tidy. @returns `[N or E, encoderWidth]` */
  forward(derivatives: Derivatives, batch: GraphBatch, pass: Pass): Tensor2D;
}

/** A batch norm, since derivatives differ by orders of magnitude, and then a two-layer MLP. */
export class NormedMlp extends Module {
  readonly norm: BatchNorm;
  readonly mlp: Mlp;

  constructor(inputs: number, width: number, rng: Rng) {
    super();
    this.norm = new BatchNorm({ width: inputs });
    this.mlp = new Mlp({ widths: [inputs, width, width], activateLast: true }, rng);
  }

  forward(x: Tensor2D, pass: Pass): Tensor2D {
    return this.mlp.forward(this.norm.forward(x, pass), pass);
  }
}
