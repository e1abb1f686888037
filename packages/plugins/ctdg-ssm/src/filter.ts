import { customOp, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { combine, dot, temporaries } from './arrays.js';
import { Laplacians, type ChangingEdges } from './laplacians.js';

/** Of the residual, relative to the right-hand side. */
const TOLERANCE = 1e-6;
/** The condition number is at most p(2) / α₀, so this is enough for one of some 10,000. */
const MAX_ITERATIONS = 1000;

/**
 * P = Σ_k α_k L^k on a batch graph, of first or second order, and P_old with the Laplacian from
 * before the batch. Neither is ever formed, and all costs are O(edges · width) an iteration.
 */
export class GraphFilter {
  readonly #laplacians: Laplacians;
  readonly #coefficients: Tensor;

  /** @param coefficients - α, `[2]` or `[3]`, positive. */
  constructor(edges: ChangingEdges, coefficients: Tensor) {
    this.#laplacians = new Laplacians(edges);
    this.#coefficients = coefficients;
  }

  /** P⁻¹ V, for `[rows, width]`. With G = P⁻¹ dY: dV = G and dα_k = −⟨G, L^k Y⟩. */
  solve(v: Tensor2D): Tensor2D {
    return customOp('filterSolve', [v, this.#coefficients], ([values, alpha], memory) => {
      const y = this.#conjugateGradients(alpha, values, memory.empty(values.length));
      return {
        values: y,
        shape: v.shape,
        backward: (dy, scratch) => {
          const g = this.#conjugateGradients(alpha, dy, scratch.empty(y.length));
          const powers = [y, ...temporaries(2, y.length)];
          for (let k = 1; k < alpha.length; k++)
            this.#laplacians.apply('after', powers[k - 1], powers[k]);
          return [g, alpha.map((_, k) => -dot(g, powers[k]))];
        },
      };
    });
  }

  /** scale · (P − P_old) V, for `[rows, width]`. The matrix is symmetric. */
  change(v: Tensor2D, scale: number): Tensor2D {
    return customOp('filterChange', [v, this.#coefficients], ([values, alpha], memory) => {
      const weighted = ([first, second]: Float32Array[], out: Float32Array): Float32Array =>
        combine(out, scale * alpha[1], first, scale * (alpha.at(2) ?? 0), second);
      return {
        values: weighted(
          this.#changedPowers(alpha.length - 1, values),
          memory.empty(values.length),
        ),
        shape: v.shape,
        backward: (dy, scratch) => {
          const powers = this.#changedPowers(alpha.length - 1, dy);
          const dAlpha = alpha.map((_, k) => (k === 0 ? 0 : scale * dot(powers[k - 1], values)));
          return [weighted(powers, scratch.empty(dy.length)), dAlpha];
        },
      };
    });
  }

  /** (L^k − L_old^k) x for k from 1. With D = L − L_old the second is L D + D L_old, so nothing cancels. */
  #changedPowers(order: number, x: Float32Array): Float32Array[] {
    const laplacians = this.#laplacians;
    const [first, second, spare] = temporaries(3, x.length);
    laplacians.apply('change', x, first);
    if (order === 1) return [first];
    laplacians.apply('change', laplacians.apply('before', x, spare), second);
    return [first, combine(second, 1, second, 1, laplacians.apply('after', first, spare))];
  }

  /** `out = P x`, by Horner's rule. */
  #apply(alpha: Float32Array, x: Float32Array, out: Float32Array, spare: Float32Array): void {
    const laplacians = this.#laplacians;
    laplacians.apply('after', x, out);
    if (alpha.length === 2) combine(out, alpha[1], out, alpha[0], x);
    else {
      laplacians.apply('after', combine(spare, alpha[2], out, alpha[1], x), out);
      combine(out, 1, out, alpha[0], x);
    }
  }

  /** All columns are one system. It is scaled to norm 1, so that tiny gradients do not underflow. */
  #conjugateGradients(alpha: Float32Array, rhs: Float32Array, x: Float32Array): Float32Array {
    const norm = Math.sqrt(dot(rhs, rhs));
    if (!(norm > 0 && norm < Infinity)) return x.fill(norm === 0 ? 0 : NaN);
    const [residual, direction, image, spare] = temporaries(4, rhs.length);
    direction.set(combine(residual, 1 / norm, rhs));
    let squared = dot(residual, residual);
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.#apply(alpha, direction, image, spare);
      const step = squared / dot(direction, image);
      combine(x, step * norm, direction, 1, iteration === 0 ? undefined : x);
      combine(residual, 1, residual, -step, image);
      const next = dot(residual, residual);
      if (!(next > TOLERANCE ** 2)) break;
      combine(direction, 1, residual, next / squared, direction);
      squared = next;
    }
    return x;
  }
}
