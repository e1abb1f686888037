import { checkPositiveIntegers, customOp, Module, parameter, routines, tf } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { activate } from '@orrery-ml/nn';
import { combine, multiply, temporaries } from './arrays.js';
import { EulerUpdate } from './euler.js';
import type { GraphFilter } from './filter.js';
import { ZohUpdate } from './zoh.js';

const EPSILON = 1e-5;
export const DEFAULT_EULER_STEP = 0.05;

/** gain ⊙ x / √(mean x² + ε), row by row. */
function rmsNorm(input: Tensor2D, gain: Parameter): Tensor2D {
  const [rows, width] = input.shape;
  const byRow = (out: Float32Array, a: Float32Array, b: Float32Array): Float32Array => {
    routines.binary({ op: 'multiply', rows, width, bWidth: 1, a, b, out });
    return out;
  };
  const byColumn = (out: Float32Array, a: Float32Array, b: Float32Array): Float32Array => {
    routines.binary({ op: 'multiply', rows, width, bRows: 1, a, b, out });
    return out;
  };
  const rowDots = (out: Float32Array, a: Float32Array, b: Float32Array): Float32Array => {
    routines.sparseDot({ rows, columns: rows, width, a, b, out });
    return out;
  };
  return customOp('rmsNorm', [input, gain], ([x, gains], memory) => {
    const scales = rowDots(memory.empty(rows), x, x);
    for (let row = 0; row < rows; row++) scales[row] = 1 / Math.sqrt(scales[row] / width + EPSILON);
    const unit = byRow(memory.empty(x.length), x, scales);
    return {
      values: byColumn(memory.empty(x.length), unit, gains),
      shape: input.shape,
      backward(dy, scratch) {
        const [[spare], dGain] = [temporaries(1, x.length), scratch.empty(width)];
        routines.reduce({
          op: 'sum',
          outer: 1,
          length: rows,
          inner: width,
          x: multiply(spare, dy, unit),
          out: dGain,
        });
        const dx = byColumn(scratch.empty(x.length), dy, gains);
        combine(dx, 1, dx, -1 / width, byRow(spare, unit, rowDots(scratch.empty(rows), dx, unit)));
        return [byRow(dx, dx, scales), dGain];
      },
    };
  });
}

/** The form of a {@link CtdgSsmLayer}. */
export interface CtdgSsmLayerOptions {
  readonly width: number;
  /** @defaultValue 'zoh' */
  readonly update?: 'zoh' | 'euler';
  /** δ, for `euler`. @defaultValue 0.05 */
  readonly step?: number;
  /** Without it M = 0, the paper's ablation TU. @defaultValue true */
  readonly topology?: boolean;
  /** Without it there is no norm, GELU or residual, and the output is the new state. @defaultValue true */
  readonly residual?: boolean;
}

/**
 * One layer of "CTDG-SSM: Continuous-Time Dynamic Graph State-Space Models for Long Range
 * Propagation" (§5, Algorithm 1):
 *
 *   H' = update(RMSNorm(X), H)        X' = X + GELU(H')
 *
 * The update moves the state along the edges that a batch adds or deletes. It costs
 * O(terms · iterations · edges · width).
 */
export class CtdgSsmLayer extends Module {
  readonly gain: Parameter | undefined; // [width]
  readonly update: ZohUpdate | EulerUpdate;
  readonly #topology: boolean;

  constructor(options: CtdgSsmLayerOptions, rng: Rng) {
    super();
    const {
      width,
      update = 'zoh',
      step = DEFAULT_EULER_STEP,
      topology = true,
      residual = true,
    } = options;
    checkPositiveIntegers('CtdgSsmLayer', { width });
    this.gain = residual ? parameter([width], 1) : undefined;
    this.update = update === 'zoh' ? new ZohUpdate(width, rng) : new EulerUpdate(width, step);
    this.#topology = topology;
  }

  /** The input `x`, the state `h` and both results are `[rows of the batch graph, width]`. */
  forward(x: Tensor2D, h: Tensor2D, filter: GraphFilter): Record<'output' | 'state', Tensor2D> {
    return tf.tidy(() => {
      const { gain } = this;
      const state = this.update.forward(gain ? rmsNorm(x, gain) : x, h, filter, this.#topology);
      return { state, output: gain ? tf.add<Tensor2D>(x, activate(state, 'gelu')) : state };
    });
  }
}
