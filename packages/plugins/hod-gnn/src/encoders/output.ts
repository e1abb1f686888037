import { Module, tf, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { aggregate, Linear, poolNodes } from '@orrery-ml/nn';
import type { Derivatives } from '../derivatives.js';
import { segmentIds } from '../layout/pairs.js';
import { pureWidth, type Settings } from '../settings.js';
import { mapCoefficients } from '../taylor/expansion.js';
import { derivativeScales } from '../taylor/monomials.js';
import { NormedMlp, type DerivativeEncoder } from './encoder.js';

/** The base network's output, `h_out = σ(Σ_t (Σ_v h_v^(t) / t!) W_t + b) W'` (equation 8). */
export class BaseReadout extends Module {
  /** W_t, the first with the bias. */
  readonly hidden: readonly Linear[];
  /** W'. Only derivatives of the output are used, so a bias would have no effect. */
  readonly last: Linear;
  readonly #forEdges: boolean;

  constructor({ baseLayers, baseWidth, activation, sources }: Settings, rng: Rng) {
    super();
    const linear = (bias: boolean): Linear =>
      new Linear({ inputs: baseWidth, outputs: baseWidth, bias }, rng);
    // Before a ReLU a bias moves only the mask, and could not be trained.
    this.hidden = Array.from({ length: baseLayers }, (_, t) =>
      linear(t === 0 && activation !== 'relu'),
    );
    this.last = linear(false);
    this.#forEdges = sources === 'edges';
  }

  /** D_out (equation 5): `[sources, m · J · d]`. Use it inside a tidy. */
  forward(derivatives: Derivatives, batch: GraphBatch): Tensor2D {
    const { jets, expansion, layerScales } = derivatives;
    const overLayers = (terms: Tensor2D[]): Tensor2D =>
      terms
        .map((term, t) => tf.mul<Tensor2D>(term, layerScales[t]))
        .reduce((sum, term) => tf.add(sum, term));

    const z = overLayers(
      jets.map(({ value }, t) => this.hidden[t].forward(poolNodes(value, batch, 'sum'))),
    );
    const bySource = derivatives.mapPure((pure, { offsets, nodes }) =>
      aggregate({ rows: offsets.length - 1, columns: nodes.length, offsets }, pure, 'sum'),
    );
    const hidden = overLayers(bySource.map((c, t) => mapCoefficients(c, this.hidden[t])));
    const graphOf = segmentIds(this.#forEdges ? batch.edgeOffsets : batch.nodeOffsets);
    const output = mapCoefficients(expansion.activatePure(z, hidden, graphOf), this.last);

    const scales = derivativeScales(expansion.pureBasis);
    const block = output.shape[1] / scales.length;
    return tf.mul(output, tf.tensor1d(scales.flatMap((scale) => Array<number>(block).fill(scale))));
  }
}

/** `MLP(D_out[u])` (equations 6 and 25): how the whole graph's output answers to each source. */
export class OutputEncoder extends Module implements DerivativeEncoder {
  readonly baseReadout: BaseReadout;
  readonly output: NormedMlp;

  constructor(settings: Settings, rng: Rng) {
    super();
    this.baseReadout = new BaseReadout(settings, rng);
    this.output = new NormedMlp(pureWidth(settings), settings.encoderWidth, rng);
  }

  forward(derivatives: Derivatives, batch: GraphBatch, pass: Pass): Tensor2D {
    return this.output.forward(this.baseReadout.forward(derivatives, batch), pass);
  }
}
