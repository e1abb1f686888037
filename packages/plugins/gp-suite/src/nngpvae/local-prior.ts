// The prior of a few neighbouring latents in one channel, and the encoder's divergence from it.
import { choleskyInverse, choleskySolve, logDeterminant, solveTriangular } from '@orrery-ml/math';
import { columnsOf, dot } from '../shared/arrays.js';
import type { Channel } from '../shared/ops.js';

export interface LocalPrior {
  /** Returns the divergence and its gradients, and adds `weight` times that of K to `dMatrix`. */
  divergence(encoded: Channel, weight: number, dMatrix?: Float64Array): Channel & { value: number };
}

/** The last of n points, given the others: it has the mean bᵀz and the variance f. */
export class Conditional implements LocalPrior {
  readonly #factor: Float64Array;
  readonly #b: Float64Array;
  readonly #f: number;

  /** @param factor - Of the covariance of all n. */
  constructor(factor: Float64Array, n: number) {
    const h = n - 1;
    this.#factor = columnsOf(factor.subarray(0, h * n), n, 0, h);
    this.#b = solveTriangular(this.#factor, h, factor.subarray(h * n, h * n + h), true);
    this.#f = factor[n * n - 1] ** 2;
  }

  /** Its mean and variance, given the encodings of the others. */
  predict({ mean, variance }: Channel): [mean: number, variance: number] {
    return [dot(this.#b, mean), this.#b.reduce((sum, b, i) => sum + b * b * variance[i], this.#f)];
  }

  /** ½(W/f + log f - log s - 1), where W = (μ - bᵀμ_n)² + s + Σ b²s_n. */
  divergence(
    encoded: Channel,
    weight: number,
    dMatrix?: Float64Array,
  ): Channel & { value: number } {
    const { mean, variance } = encoded;
    const [b, f] = [this.#b, this.#f];
    const [h, n] = [b.length, b.length + 1];
    const [expected, spread] = this.predict(encoded);
    const residual = mean[h] - expected;
    const ratio = (residual ** 2 + variance[h] + spread - f) / f;
    if (dMatrix) {
      // With c = (-b, 1) and u = (K_nn⁻¹·∂/∂b, 0), the gradient of K is ∂/∂f·ccᵀ + ucᵀ.
      const dF = (1 - ratio) / (2 * f);
      const u = choleskySolve(
        this.#factor,
        h,
        b.map((each, i) => (each * variance[i] - residual * mean[i]) / f),
      );
      for (let i = 0; i < n; i++) {
        const left = weight * (i < h ? u[i] - dF * b[i] : dF);
        for (let j = 0; j < n; j++) dMatrix[i * n + j] += left * (j < h ? -b[j] : 1);
      }
    }
    return {
      value: (ratio + Math.log(f / variance[h]) - 1) / 2,
      mean: mean.map((_, i) => ((i < h ? -b[i] : 1) * residual) / f),
      variance: variance.map((own, i) => (i < h ? b[i] ** 2 / f : 1 / f - 1 / own) / 2),
    };
  }
}

/** All n points together. */
export class Joint implements LocalPrior {
  readonly #precision: Float64Array;
  readonly #logDeterminant: number;

  constructor(factor: Float64Array, n: number) {
    this.#precision = choleskyInverse(factor, n);
    this.#logDeterminant = logDeterminant(factor, n);
  }

  divergence(
    { mean, variance }: Channel,
    weight: number,
    dMatrix?: Float64Array,
  ): Channel & { value: number } {
    const [p, n] = [this.#precision, mean.length];
    const dMean = mean.map((_, i) => dot(mean, p.subarray(i * n)));
    let value = dot(mean, dMean) + this.#logDeterminant - n;
    for (let i = 0; i < n; i++) {
      value += p[i * n + i] * variance[i] - Math.log(variance[i]);
      for (let j = 0; dMatrix && j < n; j++) {
        // ½(P - P(μμᵀ + diag s)P)
        let entry = p[i * n + j] - dMean[i] * dMean[j];
        for (let k = 0; k < n; k++) entry -= p[i * n + k] * variance[k] * p[j * n + k];
        dMatrix[i * n + j] += (weight * entry) / 2;
      }
    }
    return {
      value: value / 2,
      mean: dMean,
      variance: variance.map((own, i) => (p[i * n + i] - 1 / own) / 2),
    };
  }
}
