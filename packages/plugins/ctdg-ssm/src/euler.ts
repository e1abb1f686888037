import { Module, parameter, routines, tf } from '@orrery-ml/core';
import type { Parameter, Tensor2D } from '@orrery-ml/core';
import { dense } from '@orrery-ml/nn';
import type { GraphFilter } from './filter.js';

const SQUARINGS = 30;

/** By Gelfand's formula, the limit of ‖A^n‖^{1/n}. */
export function spectralRadius(matrix: Float64Array, size: number): number {
  let [power, logRadius] = [matrix, 0];
  for (let i = 0; i < SQUARINGS; i++) {
    const norm = Math.sqrt(power.reduce((sum, value) => sum + value * value, 0));
    logRadius += Math.log(norm) / 2 ** i;
    const unit = power.map((value) => value / norm);
    power = new Float64Array(unit.length);
    routines.matmul64({ m: size, n: size, k: size, a: unit, b: unit, out: power });
  }
  return Math.exp(logRadius);
}

/** Aᵀ for A_ij = √((2i+1)(2j+1)), times (−1)^{i−j} below the diagonal, scaled to spectral radius 1. */
function legendreTransposed(size: number): Float64Array {
  const matrix = new Float64Array(size * size).map((_, at) => {
    const [i, j] = [at % size, Math.floor(at / size)];
    return Math.sqrt((2 * i + 1) * (2 * j + 1)) * (i > j ? (-1) ** (i - j) : 1);
  });
  const radius = spectralRadius(matrix, size);
  return matrix.map((value) => value / radius);
}

/** H' = (I − M) H − δ H Aᵀ + P⁻¹ X, with a dense A. Its factor I − M = P⁻¹ P_old keeps P H as it was. */
export class EulerUpdate extends Module {
  readonly transposedMatrix: Parameter; // [width, width]
  readonly #step: number;

  constructor(width: number, step: number) {
    super();
    this.transposedMatrix = parameter([width, width], legendreTransposed(width));
    this.#step = step;
  }

  forward(x: Tensor2D, h: Tensor2D, filter: GraphFilter, topology: boolean): Tensor2D {
    return tf.tidy(() => {
      const driven = filter.solve(topology ? tf.add(x, filter.change(h, -1)) : x);
      const decay = dense(h, tf.mul(this.transposedMatrix, -this.#step));
      return tf.add(tf.add(h, decay), driven);
    });
  }
}
