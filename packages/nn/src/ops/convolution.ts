import { checkPositiveIntegers, customOp, OrreryError, routines } from '@orrery-ml/core';
import type { Tensor, tf } from '@orrery-ml/core';

/** How a kernel moves over an image. */
export interface ConvolutionWindow {
  /** For both axes, or `[down, across]`. @defaultValue 1 */
  readonly stride?: number | readonly [number, number];
  /** Zero pixels on every side, or `[top, bottom, left, right]`. @defaultValue 0 */
  readonly padding?: number | readonly [number, number, number, number];
}

/** A convolution's window, and what is fused into it. */
export interface ConvolutionOptions extends ConvolutionWindow {
  /** One value for each channel of the result. */
  readonly bias?: Tensor;
  /** Applied last. */
  readonly relu?: boolean;
}

type Kind = 'conv2d' | 'depthwiseConv2d' | 'transposedConv2d';
type Shape = Omit<Parameters<typeof routines.convolveKernelGradient>[0], 'x' | 'dy' | 'out'>;

/** The routines' view, in which a transposed convolution runs from the output to the input. */
function shapesOf(
  kind: Kind,
  x: Tensor,
  kernel: Tensor,
  { stride = 1, padding = 0, bias }: ConvolutionOptions,
): { shape: Shape; result: number[] } {
  const [depthwise, transpose] = [kind === 'depthwiseConv2d', kind === 'transposedConv2d'];
  const [strideY, strideX] = typeof stride === 'number' ? [stride, stride] : stride;
  const pads = typeof padding === 'number' ? [padding, padding, padding, padding] : padding;
  checkPositiveIntegers(kind, { 'the stride down': strideY, 'the stride across': strideX });
  if (!pads.every((pad) => Number.isInteger(pad) && pad >= 0)) {
    throw new OrreryError('option', `${kind}: padding must be whole numbers of 0 or more.`);
  }

  const [batch, rows, columns, channels] = x.shape as number[];
  const [kernelHeight, kernelWidth, inputs, outputs = inputs] = kernel.shape as number[];
  const [taken, given] = transpose ? [outputs, inputs] : [inputs, outputs];
  const misfit = (why: string): OrreryError =>
    new OrreryError(
      'data',
      `${kind}: the kernel [${kernel.shape.join(', ')}] does not fit the images [${x.shape.join(', ')}]. ${why}`,
    );
  if (kernel.rank !== (depthwise ? 3 : 4)) throw misfit(`It needs ${depthwise ? 3 : 4} axes.`);
  if (x.rank !== 4 || channels !== taken) throw misfit(`Give [batch, height, width, ${taken}].`);
  if (bias && bias.size !== given) throw misfit(`Its bias needs ${given} values.`);

  const side = (size: number, taps: number, step: number, pad: number): number =>
    transpose ? (size - 1) * step + taps - pad : Math.floor((size + pad - taps) / step) + 1;
  const down = side(rows, kernelHeight, strideY, pads[0] + pads[1]);
  const across = side(columns, kernelWidth, strideX, pads[2] + pads[3]);
  if (down < 1 || across < 1) throw misfit('With this padding, no pixel is left.');

  const sizes = transpose
    ? { height: down, width: across, outHeight: rows, outWidth: columns }
    : { height: rows, width: columns, outHeight: down, outWidth: across };
  const window = { kernelHeight, kernelWidth, strideY, strideX, padTop: pads[0], padLeft: pads[2] };
  return {
    shape: { batch, inputs, outputs, depthwise, ...sizes, ...window },
    result: [batch, down, across, given],
  };
}

function convolution(
  kind: Kind,
  x: Tensor,
  kernel: Tensor,
  options: ConvolutionOptions,
): tf.Tensor4D {
  const { shape, result } = shapesOf(kind, x, kernel, options);
  const [pixels, channels] = [result[0] * result[1] * result[2], result[3]];
  const transpose = kind === 'transposedConv2d';
  const { relu } = options;
  return customOp(kind, [x, kernel, options.bias], ([images, weights, bias], memory) => {
    const out = memory.empty(pixels * channels);
    routines.convolve({ ...shape, transpose, relu, x: images, kernel: weights, bias, out });
    return {
      values: out,
      shape: result,
      backward(dy, scratch, wanted) {
        const g = relu ? scratch.empty(dy.length) : dy;
        if (relu) routines.unaryGradient({ op: 'relu', size: dy.length, x: out, dy, dx: g });
        const [dx, dKernel, dBias] = [images.length, weights.length, channels].map((length, i) =>
          wanted[i] ? scratch.empty(length) : undefined,
        );
        if (dx)
          routines.convolve({ ...shape, transpose: !transpose, x: g, kernel: weights, out: dx });
        if (dKernel) {
          const ends = transpose ? { x: g, dy: images } : { x: images, dy: g };
          routines.convolveKernelGradient({ ...shape, ...ends, out: dKernel });
        }
        if (dBias) {
          routines.reduce({
            op: 'sum',
            outer: 1,
            length: pixels,
            inner: channels,
            x: g,
            out: dBias,
          });
        }
        return [dx, dKernel, dBias];
      },
    };
  });
}

/**
 * Slides `kernel [kh, kw, in, out]`, unflipped, over `x [B, H, W, in]`. A sequence is an image of
 * height or width 1.
 *
 * @returns `[B, H', W', out]`, with H' = ⌊(H + top + bottom - kh) / stride⌋ + 1.
 */
export function conv2d(x: Tensor, kernel: Tensor, options: ConvolutionOptions = {}): tf.Tensor4D {
  return convolution('conv2d', x, kernel, options);
}

/** {@link conv2d} on each channel alone: `x [B, H, W, C]` and `kernel [kh, kw, C]`. */
export function depthwiseConv2d(
  x: Tensor,
  kernel: Tensor,
  options: ConvolutionOptions = {},
): tf.Tensor4D {
  return convolution('depthwiseConv2d', x, kernel, options);
}

/**
 * The adjoint of {@link conv2d}, for `x [B, H, W, in]` and `kernel [kh, kw, out, in]`. Padding is
 * cut from the result.
 *
 * @returns `[B, H', W', out]`, with H' = (H - 1) · stride + kh - top - bottom.
 */
export function transposedConv2d(
  x: Tensor,
  kernel: Tensor,
  options: ConvolutionOptions = {},
): tf.Tensor4D {
  return convolution('transposedConv2d', x, kernel, options);
}
