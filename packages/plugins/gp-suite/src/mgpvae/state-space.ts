// Matérn kernels as linear stochastic differential equations. The state is the value and its first
// derivatives, the k-th over λᵏ, so that only the scaled step τ = λΔ depends on the length.
import { matrixProduct } from '@orrery-ml/math';
import { addDiagonal, identity } from '../common/arrays.js';

export const maternKernels = ['matern12', 'matern32', 'matern52'] as const;
export type MaternKernel = (typeof maternKernels)[number];

const FORMS = {
  matern12: { drift: [-1], stationary: [1] },
  matern32: { drift: [0, 1, -1, -2], stationary: [1, 0, 0, 1] },
  matern52: {
    drift: [0, 1, 0, 0, 0, 1, -1, -3, -3],
    stationary: [1, 0, -1 / 3, 0, 1 / 3, 0, -1 / 3, 0, 1],
  },
};

export class StateSpace {
  /** The size of the state, d. */
  readonly order: number;
  /** P∞ at unit variance. */
  readonly stationary: readonly number[];
  /** λℓ */
  readonly rate: number;
  /** I, U and U², where U = F + I is nilpotent. */
  readonly #powers: readonly Float64Array[];

  constructor(kernel: MaternKernel) {
    const { drift, stationary } = FORMS[kernel];
    const d = Math.sqrt(drift.length);
    const u = addDiagonal(new Float64Array(drift), d, 1);
    this.order = d;
    this.stationary = stationary;
    this.rate = Math.sqrt(2 * d - 1);
    this.#powers = [identity(d), u, matrixProduct(u, u, [d, d, d])];
  }

  /** Writes A = exp(τF) = e^-τ·(I + τU + τ²U²/2), or its slope in τ. */
  transition(tau: number, out: Float64Array, isSlope = false): void {
    const powers = this.#powers;
    const decay = Math.exp(-tau);
    const first = isSlope ? -1 : 1;
    const second = isSlope ? 1 - tau : tau;
    const third = isSlope ? tau - (tau * tau) / 2 : (tau * tau) / 2;
    for (let at = 0; at < out.length; at++)
      out[at] = decay * (first * powers[0][at] + second * powers[1][at] + third * powers[2][at]);
  }
}
