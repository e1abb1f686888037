import {
  customOp,
  Module,
  parameter,
  tf,
  type Parameter,
  type Rng,
  type Tensor,
} from '@orrery-ml/core';
import { drawOnRing } from '@orrery-ml/nn';

const MIN_RADIUS = 0.9;

/** Gram-Schmidt on normal draws, which gives every orthogonal matrix the same chance. */
function orthogonalMatrix(size: number, rng: Rng): number[] {
  const dot = (a: number[], b: number[]): number =>
    a.reduce((sum, value, i) => sum + value * b[i], 0);
  const rows: number[][] = [];
  while (rows.length < size) {
    let row = Array.from({ length: size }, () => rng.normal());
    for (const earlier of rows) {
      const overlap = dot(row, earlier);
      row = row.map((value, i) => value - overlap * earlier[i]);
    }
    const norm = Math.sqrt(dot(row, row));
    rows.push(row.map((value) => value / norm));
  }
  return rows.flat();
}

/** A real `W [c, c]`. Nothing bounds its powers. */
export class DenseWeights extends Module {
  readonly matrix: Parameter;

  constructor(width: number, isOrthogonal: boolean, rng: Rng) {
    super();
    const bound = 1 / Math.sqrt(width);
    this.matrix = parameter(
      [width, width],
      isOrthogonal ? orthogonalMatrix(width, rng) : () => rng.uniform(-bound, bound),
    );
  }

  forward(): Tensor {
    return tf.clone(this.matrix);
  }
}

/** `σ = exp(-exp(ν) + i·exp(θ))`, which stays inside the unit circle. */
export class DiagonalWeights extends Module {
  readonly nu: Parameter; // [c]
  readonly theta: Parameter; // [c]

  constructor(width: number, rng: Rng) {
    super();
    const { nu, theta } = drawOnRing(width, MIN_RADIUS, 1, rng);
    this.nu = parameter([width], nu);
    this.theta = parameter([width], theta);
  }

  /** @returns `[2c]`: the real parts, then the imaginary ones. */
  forward(): Tensor {
    const width = this.nu.size;
    return customOp('sigma', [this.nu, this.theta], ([nu, theta], memory) => {
      const sigma = memory.empty(2 * width);
      for (let j = 0; j < width; j++) {
        const [radius, phase] = [Math.exp(-Math.exp(nu[j])), Math.exp(theta[j])];
        sigma[j] = radius * Math.cos(phase);
        sigma[j + width] = radius * Math.sin(phase);
      }
      return {
        values: sigma,
        shape: [2 * width],
        backward: (dy) => [
          nu.map(
            (value, j) => -Math.exp(value) * (dy[j] * sigma[j] + dy[j + width] * sigma[j + width]),
          ),
          theta.map(
            (value, j) => Math.exp(value) * (dy[j + width] * sigma[j] - dy[j] * sigma[j + width]),
          ),
        ],
      };
    });
  }
}
