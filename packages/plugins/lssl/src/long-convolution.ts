import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';

/**
 * Causal convolution by FFT, in O(B·H·M·L log L).
 * @param x - `[steps, H]`: sequences end to end, cut by `offsets`.
 * @param kernel - `[L, M, H]`, as long as the longest of them.
 * @returns `[steps, M·H]`
 */
export function longConvolution(x: Tensor2D, kernel: Tensor, offsets: Int32Array): Tensor2D {
  const [length, filters, width] = kernel.shape;
  // Any less, and the future would wrap round into the past.
  const size = 2 ** Math.max(2, Math.ceil(Math.log2(2 * length - 1)));
  const shape = { sequences: offsets.length - 1, length, width, filters, size, offsets };
  return customOp('longConvolution', [x, kernel], ([values, taps], memory) => {
    const scratch = memory.empty(2 * size * (1 + (width + 15) * (3 + 2 * filters)));
    const shared = { ...shape, x: values, kernel: taps, scratch };
    const out = memory.empty(x.size * filters);
    routines.longConvolve({ ...shared, out });
    return {
      values: out,
      shape: [x.shape[0], filters * width],
      backward(dy, later) {
        const [dx, dKernel] = [later.empty(x.size), later.empty(kernel.size)];
        routines.longConvolveGradient({ ...shared, dy, dx, dKernel });
        return [dx, dKernel];
      },
    };
  });
}
