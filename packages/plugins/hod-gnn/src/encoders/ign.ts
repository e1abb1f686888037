import { Module, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { activate, BatchNorm, concatColumns } from '@orrery-ml/nn';
import { scatterRows, type Derivatives } from '../derivatives.js';
import { segmentIds } from '../layout/pairs.js';
import { pureWidth, type Settings } from '../settings.js';
import { NormedMlp, type DerivativeEncoder } from './encoder.js';
import { EquivariantLayer, squaresOf, summarize } from './equivariant-layer.js';

/**
 * The dense 2-IGN (§3.2): two equivariant layers on each graph's whole matrix D[v, u], and then
 * an MLP of each node's diagonal cell, row sum and column sum. It costs O(n²) for each graph.
 */
export class IgnEncoder extends Module implements DerivativeEncoder {
  readonly norm: BatchNorm;
  readonly layers: readonly EquivariantLayer[];
  readonly output: NormedMlp;

  constructor(settings: Settings, rng: Rng) {
    super();
    const [inputs, width] = [settings.baseLayers * pureWidth(settings), settings.encoderWidth];
    this.norm = new BatchNorm({ width: inputs });
    this.layers = [inputs, width].map((from) => new EquivariantLayer(from, width, rng));
    this.output = new NormedMlp(3 * width, width, rng);
  }

  forward(derivatives: Derivatives, batch: GraphBatch, pass: Pass): Tensor2D {
    const squares = batch.cached('hod-gnn squares', () => squaresOf(batch));
    const { offsets, nodes } = derivatives.pairList;
    const cells = segmentIds(offsets).map(
      (source, row) => squares.diagonal[nodes[row]] + source - nodes[row],
    );
    let x = this.norm.forward(scatterRows(derivatives.pairs(), cells, squares.rowOf.length), pass);
    for (const layer of this.layers) x = activate(layer.forward(x, squares, batch), 'relu');
    return this.output.forward(concatColumns(summarize(x, squares, 'sum')), pass);
  }
}
