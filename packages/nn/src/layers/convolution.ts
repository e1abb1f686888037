import { checkPositiveIntegers, Module, parameter } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor, tf } from '@orrery-ml/core';
import { conv2d, depthwiseConv2d, transposedConv2d } from '../ops/convolution.js';
import type { ConvolutionWindow } from '../ops/convolution.js';

/** What all convolution layers take. */
export interface KernelOptions extends ConvolutionWindow {
  /** For both axes, or `[height, width]`. */
  readonly kernelSize: number | readonly [number, number];
  /** Whether it adds a trained bias. @defaultValue true */
  readonly bias?: boolean;
}

/** The settings of a {@link Conv2d} or a {@link TransposedConv2d}. */
export interface Conv2dOptions extends KernelOptions {
  /** The channels of the input. */
  readonly inputs: number;
  /** The channels of the result. */
  readonly outputs: number;
}

/** The settings of a {@link DepthwiseConv2d}. */
export interface DepthwiseConv2dOptions extends KernelOptions {
  /** The channels, in and out. */
  readonly channels: number;
}

/** A kernel and a bias, which start uniform in ±1/√(taps · fanIn). */
export abstract class Convolution extends Module {
  /** `[height, width, ...channels]` */
  readonly kernel: Parameter;
  /** `[outputs]` */
  readonly bias: Parameter | undefined;
  readonly #window: ConvolutionWindow;
  readonly #op: typeof conv2d;

  protected constructor(
    op: typeof conv2d,
    { kernelSize, stride, padding, bias = true }: KernelOptions,
    { channels, fanIn, outputs }: { channels: number[]; fanIn: number; outputs: number },
    rng: Rng,
  ) {
    super();
    const [height, width] = typeof kernelSize === 'number' ? [kernelSize, kernelSize] : kernelSize;
    checkPositiveIntegers(new.target.name, {
      "the kernel's height": height,
      "the kernel's width": width,
      'the number of channels': Math.min(...channels),
    });
    const bound = 1 / Math.sqrt(height * width * fanIn);
    const draw = (): number => rng.uniform(-bound, bound);
    this.kernel = parameter([height, width, ...channels], draw);
    this.bias = bias ? parameter([outputs], draw) : undefined;
    this.#window = { stride, padding };
    this.#op = op;
  }

  /** `[B, H, W, inputs]` to `[B, H', W', outputs]`, with a ReLU in the same op if asked. */
  forward(x: Tensor, { relu = false }: { readonly relu?: boolean } = {}): tf.Tensor4D {
    return this.#op(x, this.kernel, { ...this.#window, bias: this.bias, relu });
  }
}

/** A learned {@link conv2d}. */
export class Conv2d extends Convolution {
  constructor({ inputs, outputs, ...options }: Conv2dOptions, rng: Rng) {
    super(conv2d, options, { channels: [inputs, outputs], fanIn: inputs, outputs }, rng);
  }
}

/** A learned {@link depthwiseConv2d}. */
export class DepthwiseConv2d extends Convolution {
  constructor({ channels, ...options }: DepthwiseConv2dOptions, rng: Rng) {
    super(depthwiseConv2d, options, { channels: [channels], fanIn: 1, outputs: channels }, rng);
  }
}

/** A learned {@link transposedConv2d}. It starts as the convolution whose adjoint it is. */
export class TransposedConv2d extends Convolution {
  constructor({ inputs, outputs, ...options }: Conv2dOptions, rng: Rng) {
    super(transposedConv2d, options, { channels: [outputs, inputs], fanIn: outputs, outputs }, rng);
  }
}
