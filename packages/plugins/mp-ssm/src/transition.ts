import { routines } from '@orrery-ml/core';

/** The linear map T of each row of the state. All of its methods add to `out` but the adjoint. */
export interface Transition {
  /** `out += T(v)` */
  apply(v: Float32Array, out: Float32Array): void;
  /** `out = Tᵀ(r)` */
  adjoint(r: Float32Array, out: Float32Array): void;
  /** Adds the gradient of `⟨r, T(v)⟩` in the map's weights. */
  addGradient(v: Float32Array, r: Float32Array, out: Float32Array): void;
}

/** `T(v) = v · W` for `W [width, width]`. */
export function denseTransition(weights: Float32Array, width: number): Transition {
  return {
    apply(v, out) {
      routines.matmul({
        m: v.length / width,
        n: width,
        k: width,
        a: v,
        b: weights,
        accumulate: true,
        out,
      });
    },
    adjoint(r, out) {
      routines.matmul({
        m: r.length / width,
        n: width,
        k: width,
        a: r,
        b: weights,
        transposeB: true,
        out,
      });
    },
    addGradient(v, r, out) {
      routines.matmul({
        m: width,
        n: width,
        k: v.length / width,
        a: v,
        transposeA: true,
        b: r,
        accumulate: true,
        out,
      });
    },
  };
}

/** `T(v) = v ⊙ σ`, where σ and each row of v hold their real parts and then their imaginary ones. */
export function diagonalTransition(sigma: Float32Array): Transition {
  const half = sigma.length / 2;
  return {
    apply(v, out) {
      for (let row = 0; row < v.length; row += sigma.length) {
        for (let j = 0, at = row; j < half; j++, at++) {
          out[at] += v[at] * sigma[j] - v[at + half] * sigma[j + half];
          out[at + half] += v[at] * sigma[j + half] + v[at + half] * sigma[j];
        }
      }
    },
    // r · conj(σ)
    adjoint(r, out) {
      for (let row = 0; row < r.length; row += sigma.length) {
        for (let j = 0, at = row; j < half; j++, at++) {
          out[at] = r[at] * sigma[j] + r[at + half] * sigma[j + half];
          out[at + half] = r[at + half] * sigma[j] - r[at] * sigma[j + half];
        }
      }
    },
    // conj(v) · r
    addGradient(v, r, out) {
      for (let row = 0; row < v.length; row += sigma.length) {
        for (let j = 0, at = row; j < half; j++, at++) {
          out[j] += v[at] * r[at] + v[at + half] * r[at + half];
          out[j + half] += v[at] * r[at + half] - v[at + half] * r[at];
        }
      }
    },
  };
}
