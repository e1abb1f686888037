import {
  buffer,
  checkPositiveIntegers,
  customOp,
  Module,
  parameter,
  routines,
  updateParameter,
} from '@orrery-ml/core';
import type { Parameter, Pass, Tensor2D } from '@orrery-ml/core';
import { checkMatrix } from '../ops/shapes.js';

/** The settings of a {@link BatchNorm}. */
export interface BatchNormOptions {
  /** The number of columns. */
  readonly width: number;
  /** The share of each batch in the running statistics. @defaultValue 0.1 */
  readonly momentum?: number;
  /** Added to the variance. @defaultValue 1e-5 */
  readonly epsilon?: number;
}

/** What a {@link BatchNorm} does after normalising, in the same op and in this order. */
export interface AfterNorm {
  /** Applies a ReLU. @defaultValue false */
  readonly relu?: boolean;
  /** `[N, width]`, added last. */
  readonly residual?: Tensor2D;
}

/**
 * Normalises each column over the rows of a training batch, and by running statistics otherwise.
 * A batch of one row has no variance, so it uses the running statistics too.
 */
export class BatchNorm extends Module {
  /** `[width]`, from 1. */
  readonly scale: Parameter;
  /** `[width]`, from 0. */
  readonly shift: Parameter;
  /** `[width]`; saved, but not trained. */
  readonly runningMean: Parameter;
  /** The same, and unbiased. */
  readonly runningVariance: Parameter;
  readonly #momentum: number;
  readonly #epsilon: number;

  constructor({ width, momentum = 0.1, epsilon = 1e-5 }: BatchNormOptions) {
    super();
    checkPositiveIntegers('BatchNorm', { width });
    this.scale = parameter([width], 1);
    this.shift = parameter([width]);
    this.runningMean = buffer([width]);
    this.runningVariance = buffer([width], 1);
    this.#momentum = momentum;
    this.#epsilon = epsilon;
  }

  /** `[N, width]` to the same. */
  forward(input: Tensor2D, pass: Pass, { relu = false, residual }: AfterNorm = {}): Tensor2D {
    const [rows, width] = input.shape;
    checkMatrix('BatchNorm', input, rows, this.scale.size);
    if (residual) checkMatrix('The residual of BatchNorm', residual, rows, width);
    const measure = pass.training && rows > 1;
    const epsilon = this.#epsilon;

    return customOp('batchNorm', [input, this.scale, this.shift, residual], (values, memory) => {
      const [x, scale, shift, added] = values;
      const mean = measure ? memory.empty(width) : this.runningMean.dataSync<'float32'>();
      const variance = measure ? memory.empty(width) : this.runningVariance.dataSync<'float32'>();
      const out = memory.empty(x.length);
      routines.batchNorm({
        rows,
        width,
        measure,
        relu,
        epsilon,
        x,
        scale,
        shift,
        mean,
        variance,
        residual: added,
        out,
      });
      if (measure) {
        this.#blend(this.runningMean, mean, 1);
        this.#blend(this.runningVariance, variance, rows / (rows - 1));
      }
      return {
        values: out,
        shape: input.shape,
        backward(dy, scratch) {
          const [dx, dScale, dShift] = [x.length, width, width].map((length) =>
            scratch.empty(length),
          );
          routines.batchNormGradient({
            rows,
            width,
            measure,
            relu,
            epsilon,
            x,
            scale,
            shift,
            mean,
            variance,
            dy,
            dx,
            dScale,
            dShift,
          });
          return [dx, dScale, dShift, dy];
        },
      };
    });
  }

  #blend(running: Parameter, measured: Float32Array, correction: number): void {
    const momentum = this.#momentum;
    updateParameter(running, (values) => {
      for (let j = 0; j < values.length; j++)
        values[j] += momentum * (correction * measured[j] - values[j]);
    });
  }
}
