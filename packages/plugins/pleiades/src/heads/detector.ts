import { Module, tf, updateParameter } from '@orrery-ml/core';
import type { EventSignature, Locator, Rng, Tensor2D } from '@orrery-ml/core';
import { gatherRows, Linear } from '@orrery-ml/nn';
import { POLARITIES } from '../events/binning.js';
import { halved, lastFrames, total, type Flow, type Frames, type Grid } from '../frames.js';
import type { PleiadesBlock } from '../layers/block.js';
import { NormedConvolution, separable, through } from '../layers/normed-convolution.js';
import type { Settled } from '../options.js';
import { gridOf } from '../resolve.js';
import { blockOf, Body } from './body.js';
import { BOX_MAPS, boxLocator } from './box-locator.js';
import { Cells } from './heat.js';

export const EXPANSION = 4;
/** The hourglass comes back up to the size after this many halvings. */
export const OUTPUT_STAGE = 2;
/** Heat starts at 0.1, so that the many empty cells do not swamp the first steps. */
const START_LOGIT = Math.log(0.1 / 0.9);

/** A residual 3×3 depthwise convolution, a widening and a narrowing. */
class Bottleneck extends Module {
  readonly layers: NormedConvolution[];

  constructor(width: number, rng: Rng) {
    super();
    const wide = EXPANSION * width;
    this.layers = [
      ...separable(width, wide, 1, rng),
      new NormedConvolution({ kind: 'pointwise', inputs: wide, outputs: width, relu: false }, rng),
    ];
  }

  forward(frames: Frames, flow: Flow): Frames {
    const { values } = through(this.layers, frames, flow);
    return { ...frames, values: tf.add(frames.values, values) };
  }
}

/** Repeats each pixel twice along both axes, and cuts the result to `grid`. */
function upsample({ values, lengths, height, width }: Frames, grid: Grid): Tensor2D {
  const sources = new Int32Array(total(lengths) * grid.height * grid.width);
  for (let frame = 0, at = 0; at < sources.length; frame++) {
    for (let i = 0; i < grid.height; i++) {
      const line = (frame * height + (i >> 1)) * width;
      for (let j = 0; j < grid.width; j++) sources[at++] = line + (j >> 1);
    }
  }
  return gatherRows(values, sources);
}

/** One step up the hourglass, which takes in the encoder's map of that size. */
class Ascent extends Module {
  readonly lateral: Linear;
  readonly layers: NormedConvolution[];

  constructor(encoded: number, width: number, rng: Rng) {
    super();
    this.lateral = new Linear({ inputs: encoded, outputs: width, bias: false }, rng);
    this.layers = separable(width, width, 1, rng);
  }

  forward(coarse: Frames, encoded: Frames, flow: Flow): Frames {
    const fine = lastFrames(encoded, coarse.lengths);
    const values = tf.add<Tensor2D>(upsample(coarse, fine), this.lateral.forward(fine.values));
    return through(this.layers, { ...fine, values }, flow);
  }
}

/** The hourglass of Table 8, with a heat map for each class on a quarter of the frame's size. */
export class Detector extends Body {
  /** One after each block but the last. */
  readonly bottlenecks: Bottleneck[];
  readonly descents: NormedConvolution[][];
  readonly ascents: Ascent[];
  readonly head: PleiadesBlock;
  readonly output: Linear;
  readonly locator: Locator;

  constructor(options: Settled, { sensor, outputs: classes }: EventSignature, rng: Rng) {
    super(options, POLARITIES, false, rng);
    const { blocks, hourglass = [], minScore = 0 } = options;
    const widths = [...blocks.map(([, outputs]) => outputs), ...hourglass];
    const width = widths[widths.length - 1];
    this.bottlenecks = blocks.slice(0, -1).map(([, outputs]) => new Bottleneck(outputs, rng));
    this.descents = hourglass.map((outputs, i) =>
      separable(widths[blocks.length + i - 1], outputs, 2, rng),
    );
    const passed = widths.slice(OUTPUT_STAGE - 1, -1).toReversed();
    this.ascents = passed.map((encoded) => new Ascent(encoded, width, rng));
    const shape = { inputs: width, middle: width, outputs: width / 2 };
    this.head = blockOf(options, { ...shape, separable: true, stride: 1 }, rng);
    this.output = new Linear({ inputs: shape.outputs, outputs: classes + BOX_MAPS }, rng);
    if (this.output.bias)
      updateParameter(this.output.bias, (values) => values.fill(START_LOGIT, 0, classes));
    const cells = new Cells(halved(gridOf(options), OUTPUT_STAGE), sensor);
    this.locator = boxLocator(cells, classes, minScore);
  }

  forward(frames: Frames, flow: Flow): Tensor2D {
    const stages = [
      ...this.blocks.map((block, i) => [block, ...this.bottlenecks.slice(i, i + 1)]),
      ...this.descents,
    ];
    const maps = [frames];
    for (const [i, layers] of stages.entries()) maps.push(through(layers, maps[i], flow));
    const decoded = this.ascents.reduce(
      (coarse, ascent, i) => ascent.forward(coarse, maps[stages.length - 1 - i], flow),
      maps[stages.length],
    );
    const { values, lengths } = this.head.forward(decoded, flow);
    return tf.reshape(this.output.forward(values), [total(lengths), -1]);
  }
}
