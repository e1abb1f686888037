import { Module, OrreryError, type Tensor2D } from '@orrery-ml/core';
import type { DepthwiseConv2d, DepthwiseConv2dOptions } from '@orrery-ml/nn';
import type { Flow } from '../kernel/mix.js';

/** The sizes that every mixer takes. */
export interface MixerSizes {
  /** The width of the block's input, m. */
  readonly width: number;
  /** The number of heads, h. */
  readonly heads: number;
}

/** The depthwise convolution that suits a topology. */
export interface LocalWindow<Structure> extends Omit<DepthwiseConv2dOptions, 'channels'> {
  /** Lays `signals [n, channels]` out as images, runs the layer and lays the result back. */
  apply(layer: DepthwiseConv2d, signals: Tensor2D, structure: Structure): Tensor2D;
}

export function centredPadding(kernelSize: number): number {
  if (kernelSize % 2 === 1) return (kernelSize - 1) / 2;
  throw new OrreryError(
    'option',
    `chimera: a centred "kernelSize" must be odd, not ${kernelSize}.`,
  );
}

/**
 * What a topology gives a block: A and b, from the block's input and a batch's `Structure`.
 * How it does so is not public, so only this package's mixers extend it.
 */
export abstract class Mixer<Structure> extends Module {
  /** Never defined. It lets a block infer what its `forward` takes. */
  protected accepts?(structure: Structure): void;
  /** @internal */
  abstract readonly sizes: MixerSizes;
  /** @internal The number of pairs of B and C. */
  abstract readonly groups: number;
  /** @internal */
  readonly window?: LocalWindow<Structure>;
  /** @internal For `x [n, width]`. Call it inside `tf.tidy`. */
  abstract flows(x: Tensor2D, structure: Structure): Flow[];
}
