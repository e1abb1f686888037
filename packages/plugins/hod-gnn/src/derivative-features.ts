import { Module } from '@orrery-ml/core';
import type { GraphBatch, LayerContext, Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { BatchNorm, concatColumns, Linear } from '@orrery-ml/nn';
import { BaseNetwork } from './base-network.js';
import { DeepSetEncoder } from './encoders/deep-set.js';
import { DiagonalEncoder } from './encoders/diagonal.js';
import type { DerivativeEncoder } from './encoders/encoder.js';
import { IgnEncoder } from './encoders/ign.js';
import { OutputEncoder } from './encoders/output.js';
import type { Settings } from './settings.js';

const encoderClasses = {
  diagonal: DiagonalEncoder,
  deepset: DeepSetEncoder,
  ign: IgnEncoder,
  output: OutputEncoder,
};

/**
 * Steps 1 to 3 of HOD-GNN: `h ⊕ U(D)` for each encoder U (equation 7), mapped to the downstream
 * width. In the edge form the encoders' part goes to the edges.
 */
export class DerivativeFeatures extends Module {
  readonly base: BaseNetwork;
  readonly stateNorm: BatchNorm;
  readonly encoders: readonly DerivativeEncoder[];
  readonly toNodes: Linear;
  readonly toEdges: Linear | undefined;

  constructor(settings: Settings, { width, edges }: Omit<LayerContext, 'nodes'>, rng: Rng) {
    super();
    const states = settings.baseLayers * settings.baseWidth;
    const encoded = settings.encoders.length * settings.encoderWidth;
    const forEdges = settings.sources === 'edges';
    this.base = new BaseNetwork(settings, edges, rng);
    this.stateNorm = new BatchNorm({ width: states });
    this.encoders = settings.encoders.map((name) => new encoderClasses[name](settings, rng));
    this.toNodes = new Linear({ inputs: states + (forEdges ? 0 : encoded), outputs: width }, rng);
    if (forEdges) this.toEdges = new Linear({ inputs: encoded, outputs: width }, rng);
  }

  /** The input `[N, d]` to features `[N, width]`, and `[E, width]`. Use it inside a tidy. */
  forward(x: Tensor2D, batch: GraphBatch, pass: Pass): { nodes: Tensor2D; edges?: Tensor2D } {
    const derivatives = this.base.forward(x, batch, pass);
    const states = this.stateNorm.forward(derivatives.states(), pass);
    const encoded = this.encoders.map((encoder) => encoder.forward(derivatives, batch, pass));
    if (!this.toEdges) return { nodes: this.toNodes.forward(concatColumns([states, ...encoded])) };
    return {
      nodes: this.toNodes.forward(states),
      edges: this.toEdges.forward(concatColumns(encoded)),
    };
  }
}
