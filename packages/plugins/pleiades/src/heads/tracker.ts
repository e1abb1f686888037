import { tf, type EventSignature, type Locator, type Rng, type Tensor2D } from '@orrery-ml/core';
import { Linear } from '@orrery-ml/nn';
import { POLARITIES } from '../events/binning.js';
import { halved, total, type Flow, type Frames } from '../frames.js';
import type { PleiadesBlock } from '../layers/block.js';
import { through } from '../layers/normed-convolution.js';
import type { Settled } from '../options.js';
import { gridOf } from '../resolve.js';
import { blockOf, Body, widthOf } from './body.js';
import { Cells } from './heat.js';
import { POINT_MAPS, pointLocator } from './point-locator.js';

/** The blocks, one more of stride 1, and a heat map with offsets. */
export class Tracker extends Body {
  readonly head: PleiadesBlock;
  readonly output: Linear;
  readonly locator: Locator;

  constructor(options: Settled, { sensor }: EventSignature, rng: Rng) {
    super(options, POLARITIES, false, rng);
    const width = widthOf(options);
    const shape = { inputs: width, middle: width, outputs: width };
    this.head = blockOf(options, { ...shape, separable: true, stride: 1 }, rng);
    this.output = new Linear({ inputs: width, outputs: POINT_MAPS }, rng);
    const grid = halved(gridOf(options), options.blocks.length);
    this.locator = pointLocator(new Cells(grid, sensor));
  }

  forward(frames: Frames, flow: Flow): Tensor2D {
    const { values, lengths } = through([...this.blocks, this.head], frames, flow);
    return tf.reshape(this.output.forward(values), [total(lengths), -1]);
  }
}
