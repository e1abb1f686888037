import { Module, parameter, routines, tf, withValues } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { BatchNorm, conv2d, dense, depthwiseConv2d } from '@orrery-ml/nn';
import {
  filled,
  halved,
  total,
  type Flow,
  type Frames,
  type Grid,
  type StreamFlow,
} from '../frames.js';
import { EPSILON } from './group-norm.js';

export interface NormedConvolutionOptions {
  /** The first two are 3×3, with one zero pixel on each side. */
  readonly kind: 'full' | 'depthwise' | 'pointwise';
  readonly inputs: number;
  readonly outputs: number;
  readonly stride?: 1 | 2;
  /** @defaultValue true */
  readonly relu?: boolean;
}

/** A convolution within each frame, batch norm and a ReLU. In a stream, the three are one op. */
export class NormedConvolution extends Module {
  readonly kernel: Parameter; // [3, 3, inputs, outputs], [3, 3, inputs] or [inputs, outputs]
  readonly norm: BatchNorm;
  readonly #options: Required<NormedConvolutionOptions>;

  constructor(
    { kind, inputs, outputs, stride = 1, relu = true }: NormedConvolutionOptions,
    rng: Rng,
  ) {
    super();
    const { shape, fanIn } = {
      full: { shape: [3, 3, inputs, outputs], fanIn: 9 * inputs },
      depthwise: { shape: [3, 3, inputs], fanIn: 9 },
      pointwise: { shape: [inputs, outputs], fanIn: inputs },
    }[kind];
    this.kernel = parameter(shape, () => rng.uniform(-1, 1) / Math.sqrt(fanIn));
    this.norm = new BatchNorm({ width: outputs, epsilon: EPSILON });
    this.#options = { kind, inputs, outputs, stride, relu };
  }

  forward(frames: Frames, { pass, memory }: StreamFlow): Frames {
    const { stride, relu } = this.#options;
    const grid = halved(frames, stride - 1);
    const folded = memory?.helperOf(this, () => this.#fold());
    const values = folded
      ? this.#convolveFolded(frames, grid, folded)
      : this.norm.forward(this.#convolve(frames), pass, { relu });
    return { values, lengths: frames.lengths, ...grid };
  }

  #convolve({ values, lengths, height, width }: Frames): Tensor2D {
    const { kind, inputs, outputs, stride } = this.#options;
    if (kind === 'pointwise') return dense(values, this.kernel);
    const images = tf.reshape(values, [total(lengths), height, width, inputs]);
    const convolve = kind === 'full' ? conv2d : depthwiseConv2d;
    return tf.reshape(convolve(images, this.kernel, { stride, padding: 1 }), [-1, outputs]);
  }

  /** With running statistics, the norm is a factor on the kernel and a bias. */
  #fold(): Record<'kernel' | 'bias', Float32Array> {
    const { norm } = this;
    const [kernel, scale, shift, mean, variance] = [
      this.kernel,
      norm.scale,
      norm.shift,
      norm.runningMean,
      norm.runningVariance,
    ].map((each) => each.dataSync<'float32'>());
    const gains = scale.map((value, d) => value / Math.sqrt(variance[d] + EPSILON));
    return {
      kernel: kernel.map((value, at) => value * gains[at % gains.length]),
      bias: shift.map((value, d) => value - mean[d] * gains[d]),
    };
  }

  #convolveFolded(
    { values, height, width }: Frames,
    grid: Grid,
    { kernel, bias }: Record<'kernel' | 'bias', Float32Array>,
  ): Tensor2D {
    const { kind, inputs, outputs, stride, relu } = this.#options;
    const [side, pad] = kind === 'pointwise' ? [1, 0] : [3, 1];
    return filled(grid.height * grid.width, outputs, (out) => {
      withValues(values, (x) => {
        routines.convolve({
          batch: 1,
          height,
          width,
          inputs,
          outHeight: grid.height,
          outWidth: grid.width,
          outputs,
          kernelHeight: side,
          kernelWidth: side,
          strideY: stride,
          strideX: stride,
          padTop: pad,
          padLeft: pad,
          depthwise: kind === 'depthwise',
          relu,
          x,
          kernel,
          bias,
          out,
        });
      });
    });
  }
}

/** A 3×3 depthwise convolution and then a pointwise one. */
export function separable(
  inputs: number,
  outputs: number,
  stride: 1 | 2,
  rng: Rng,
): NormedConvolution[] {
  return [
    new NormedConvolution({ kind: 'depthwise', inputs, outputs: inputs, stride }, rng),
    new NormedConvolution({ kind: 'pointwise', inputs, outputs }, rng),
  ];
}

/** Runs layers in turn, and frees what lies between them. */
export function through(
  layers: readonly { forward(frames: Frames, flow: Flow): Frames }[],
  input: Frames,
  flow: Flow,
): Frames {
  let frames = input;
  tf.tidy(() => {
    for (const layer of layers) frames = layer.forward(frames, flow);
    return frames.values;
  });
  return frames;
}
