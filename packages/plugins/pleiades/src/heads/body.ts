import { Module, type Locator, type Rng, type Tensor2D } from '@orrery-ml/core';
import type { Flow, Frames } from '../frames.js';
import { PleiadesBlock } from '../layers/block.js';
import type { Settled } from '../options.js';
import { tapsOf } from '../resolve.js';

/** A block with the model's kernels, at its present bin size. */
export function blockOf(
  options: Settled,
  shape: Omit<ConstructorParameters<typeof PleiadesBlock>[0], 'order'>,
  rng: Rng,
): PleiadesBlock {
  const { kernelSize, kernel, degree, alpha, beta, interval } = options;
  const order = shape.separable ? undefined : options.order;
  const kernels = { kernelSize, kernel, degree, alpha, beta, interval, order };
  const block = new PleiadesBlock({ ...kernels, ...shape }, rng);
  block.temporal.resample(tapsOf(options));
  return block;
}

/** A network from frames to a row for each frame. All start with the blocks of the options. */
export abstract class Body extends Module {
  readonly blocks: PleiadesBlock[];
  abstract readonly locator: Locator | undefined;

  protected constructor(options: Settled, channels: number, series: boolean, rng: Rng) {
    super();
    this.blocks = options.blocks.map(([middle, outputs], i) => {
      const inputs = i > 0 ? options.blocks[i - 1][1] : channels;
      const separable = i >= options.fullBlocks;
      return blockOf(options, { inputs, middle, outputs, separable, series }, rng);
    });
  }

  /** `[frames, row width]`, less each clip's warm-up with `valid` padding. Call it in `tf.tidy`. */
  abstract forward(frames: Frames, flow: Flow): Tensor2D;
}

/** The channels that leave the last block. */
export const widthOf = ({ blocks }: Settled): number => blocks[blocks.length - 1][1];
