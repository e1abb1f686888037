import { Module, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import type { Derivatives } from '../derivatives.js';
import { pureWidth, type Settings } from '../settings.js';
import { NormedMlp, type DerivativeEncoder } from './encoder.js';

/** `MLP(D[v, v])` (equation 126): how each node's states answer to its own input. */
export class DiagonalEncoder extends Module implements DerivativeEncoder {
  readonly output: NormedMlp;

  constructor(settings: Settings, rng: Rng) {
    super();
    const inputs = settings.baseLayers * pureWidth(settings);
    this.output = new NormedMlp(inputs, settings.encoderWidth, rng);
  }

  forward(derivatives: Derivatives, _batch: GraphBatch, pass: Pass): Tensor2D {
    return this.output.forward(derivatives.diagonal(), pass);
  }
}
