import type { Rng, Tensor2D } from '@orrery-ml/core';
import { aggregate, Linear } from '@orrery-ml/nn';
import { total, type Flow, type Frames } from '../frames.js';
import { through } from '../layers/normed-convolution.js';
import type { Settled } from '../options.js';
import { Body, widthOf } from './body.js';

interface Sizes {
  readonly inputs: number;
  readonly outputs: number;
  readonly series: boolean;
}

/** The blocks, the mean over the pixels, and two dense layers on each frame. */
export class Classifier extends Body {
  readonly hidden: Linear;
  readonly output: Linear;
  readonly locator = undefined;

  constructor(options: Settled, { inputs, outputs, series }: Sizes, rng: Rng) {
    super(options, inputs, series, rng);
    const { headWidth = widthOf(options) } = options;
    this.hidden = new Linear({ inputs: widthOf(options), outputs: headWidth }, rng);
    this.output = new Linear({ inputs: headWidth, outputs }, rng);
  }

  forward(frames: Frames, flow: Flow): Tensor2D {
    const { values, lengths, height, width } = through(this.blocks, frames, flow);
    const pattern = { rows: total(lengths), columns: values.shape[0], perRow: height * width };
    const pooled = pattern.perRow > 1 ? aggregate(pattern, values, 'mean') : values;
    return this.output.forward(this.hidden.forward(pooled, { relu: true }));
  }
}
