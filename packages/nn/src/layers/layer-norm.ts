import {
  buffer,
  checkPositiveIntegers,
  customOp,
  Module,
  parameter,
  routines,
} from '@orrery-ml/core';
import type { Parameter, Tensor2D } from '@orrery-ml/core';
import { checkMatrix } from '../ops/shapes.js';

/** The settings of a {@link LayerNorm}. */
export interface LayerNormOptions {
  /** The number of columns. */
  readonly width: number;
  /** Added to the variance. @defaultValue 1e-5 */
  readonly epsilon?: number;
  /** Whether the scale and the shift are trained; otherwise they stay 1 and 0. @defaultValue true */
  readonly affine?: boolean;
}

/** Normalises each row over its own entries. */
export class LayerNorm extends Module {
  /** `[width]`, from 1. */
  readonly scale: Parameter;
  /** `[width]`, from 0. */
  readonly shift: Parameter;
  readonly #epsilon: number;

  constructor({ width, epsilon = 1e-5, affine = true }: LayerNormOptions) {
    super();
    checkPositiveIntegers('LayerNorm', { width });
    const create = affine ? parameter : buffer;
    this.scale = create([width], 1);
    this.shift = create([width]);
    this.#epsilon = epsilon;
  }

  /** `[N, width]` to the same. */
  forward(input: Tensor2D): Tensor2D {
    const [rows, width] = input.shape;
    checkMatrix('LayerNorm', input, rows, this.scale.size);
    return customOp('layerNorm', [input, this.scale, this.shift], ([x, scale, shift], memory) => {
      const [out, moments] = [memory.empty(x.length), memory.empty(2 * rows)];
      routines.layerNorm({ rows, width, epsilon: this.#epsilon, x, scale, shift, moments, out });
      return {
        values: out,
        shape: input.shape,
        backward(dy, scratch) {
          const [dx, dScale, dShift] = [x.length, width, width].map((length) =>
            scratch.empty(length),
          );
          routines.layerNormGradient({ rows, width, x, scale, moments, dy, dx, dScale, dShift });
          return [dx, dScale, dShift];
        },
      };
    });
  }
}
