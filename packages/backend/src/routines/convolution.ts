import { flag, input, optional, output, size, type RoutineDefinition } from './definition.js';

/**
 * A convolution from `[batch, height, width, inputs]` to `[batch, outHeight, outWidth, outputs]`,
 * with a kernel `[kernelHeight, kernelWidth, inputs, outputs]`. Tap (u, v) of output pixel (i, j)
 * reads the input at (i·strideY + u - padTop, j·strideX + v - padLeft), which is zero outside the
 * image; so the output's size settles the padding on the other two sides.
 */
export interface ConvolutionShape {
  readonly batch: number;
  readonly height: number;
  readonly width: number;
  readonly inputs: number;
  readonly outHeight: number;
  readonly outWidth: number;
  readonly outputs: number;
  readonly kernelHeight: number;
  readonly kernelWidth: number;
  readonly strideY: number;
  readonly strideX: number;
  readonly padTop: number;
  readonly padLeft: number;
  /** Each channel alone: `outputs` is `inputs`, and the kernel has no fourth axis. */
  readonly depthwise?: boolean;
}

/** `out = relu?(x ⋆ kernel + bias)` */
export interface ConvolveArgs extends ConvolutionShape {
  /** The adjoint, which is the input's gradient: `x` has the output's shape, `out` the input's. */
  readonly transpose?: boolean;
  readonly relu?: boolean;
  readonly x: Float32Array;
  readonly kernel: Float32Array;
  /** One value for each channel of `out`. */
  readonly bias?: Float32Array;
  readonly out: Float32Array;
}

/** `out` receives the kernel's gradient, for the input `x` and the output's gradient `dy`. */
export interface KernelGradientArgs extends ConvolutionShape {
  readonly x: Float32Array;
  readonly dy: Float32Array;
  readonly out: Float32Array;
}

/** Positions along an axis must fit WebAssembly's 32-bit integers, with room for sums. */
const MAX_REACH = 2 ** 30;

const shapeLayout = {
  batch: size,
  height: size,
  width: size,
  inputs: size,
  outHeight: size,
  outWidth: size,
  outputs: size,
  kernelHeight: size,
  kernelWidth: size,
  strideY: size,
  strideX: size,
  padTop: size,
  padLeft: size,
  depthwise: flag,
};

const inputLength = (s: ConvolutionShape): number => s.batch * s.height * s.width * s.inputs;
const outputLength = (s: ConvolutionShape): number =>
  s.batch * s.outHeight * s.outWidth * s.outputs;
const kernelLength = (s: ConvolutionShape): number =>
  s.kernelHeight * s.kernelWidth * s.inputs * (s.depthwise ? 1 : s.outputs);
const channelsOut = (args: ConvolveArgs): number => (args.transpose ? args.inputs : args.outputs);

function checkShape(name: string, s: ConvolutionShape): void {
  if (Math.min(s.inputs, s.outputs, s.kernelHeight, s.kernelWidth, s.strideY, s.strideX) < 1) {
    throw new RangeError(`${name}: channels, kernel sizes and strides must be 1 or more.`);
  }
  if (s.depthwise && s.inputs !== s.outputs) {
    throw new RangeError(`${name}: depthwise, outputs must equal inputs.`);
  }
  const down = (s.outHeight + 1) * s.strideY + s.height + s.kernelHeight + s.padTop;
  const across = (s.outWidth + 1) * s.strideX + s.width + s.kernelWidth + s.padLeft;
  if (Math.max(down, across) > MAX_REACH) {
    throw new RangeError(`${name}: a padded side may have at most ${MAX_REACH} pixels.`);
  }
}

/** Visits every product of the convolution, by its places in the input, kernel and output. */
function forEachTerm(
  s: ConvolutionShape,
  visit: (from: number, weight: number, to: number) => void,
): void {
  for (let pixel = 0; pixel < s.batch * s.outHeight * s.outWidth; pixel++) {
    const line = Math.floor(pixel / s.outWidth);
    const image = Math.floor(line / s.outHeight);
    for (let tap = 0; tap < s.kernelHeight * s.kernelWidth; tap++) {
      const row = (line % s.outHeight) * s.strideY + Math.floor(tap / s.kernelWidth) - s.padTop;
      const column = (pixel % s.outWidth) * s.strideX + (tap % s.kernelWidth) - s.padLeft;
      if (row < 0 || row >= s.height || column < 0 || column >= s.width) continue;
      const from = ((image * s.height + row) * s.width + column) * s.inputs;
      const to = pixel * s.outputs;
      for (let c = 0; c < s.inputs; c++) {
        const weight = tap * s.inputs + c;
        if (s.depthwise) visit(from + c, weight, to + c);
        else for (let d = 0; d < s.outputs; d++) visit(from + c, weight * s.outputs + d, to + d);
      }
    }
  }
}

export const convolve: RoutineDefinition<ConvolveArgs> = {
  name: 'convolve',
  layout: {
    ...shapeLayout,
    transpose: flag,
    relu: flag,
    x: input((args) => (args.transpose ? outputLength(args) : inputLength(args))),
    kernel: input(kernelLength),
    bias: optional(input(channelsOut)),
    out: output((args) => (args.transpose ? inputLength(args) : outputLength(args))),
  },
  check(args) {
    checkShape('convolve', args);
  },
  reference(args) {
    const { transpose, x, kernel, bias, out } = args;
    const sums = new Float64Array(transpose ? inputLength(args) : outputLength(args));
    forEachTerm(args, (from, weight, to) => {
      sums[transpose ? from : to] += x[transpose ? to : from] * kernel[weight];
    });
    sums.forEach((sum, i) => {
      const value = sum + (bias ? bias[i % channelsOut(args)] : 0);
      out[i] = args.relu ? Math.max(value, 0) : value;
    });
  },
};

export const convolveKernelGradient: RoutineDefinition<KernelGradientArgs> = {
  name: 'convolveKernelGradient',
  layout: {
    ...shapeLayout,
    x: input(inputLength),
    dy: input(outputLength),
    out: output(kernelLength),
  },
  check(args) {
    checkShape('convolveKernelGradient', args);
  },
  reference(args) {
    const sums = new Float64Array(kernelLength(args));
    forEachTerm(args, (from, weight, to) => (sums[weight] += args.x[from] * args.dy[to]));
    args.out.set(sums);
  },
};
