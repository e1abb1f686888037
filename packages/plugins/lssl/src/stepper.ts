import type { Discretization } from './discretization.js';
import type { Matrices } from './matrices.js';

/** Takes one feature's state a step on, or its adjoint a step back. It factors S once for each Δ. */
export class Stepper {
  readonly #matrices: Matrices;
  readonly #discretization: Discretization;
  readonly #all: Float64Array;
  readonly #factors: Float64Array;
  readonly #g: Float64Array;
  readonly #drive: Float64Array;
  #feature = -1;
  #step = NaN;

  constructor(matrices: Matrices, discretization: Discretization) {
    const { size, order } = matrices;
    this.#matrices = matrices;
    this.#discretization = discretization;
    this.#all = new Float64Array(2 * size + order);
    this.#factors = this.#all.subarray(0, size);
    this.#g = this.#all.subarray(size, 2 * size);
    this.#drive = this.#all.subarray(2 * size);
  }

  /** Chooses the system and its Δ. */
  use(feature: number, step: number): void {
    if (feature === this.#feature && step === this.#step) return;
    this.#discretization.write(feature, step, this.#all);
    this.#matrices.factor(this.#factors);
    this.#feature = feature;
    this.#step = step;
  }

  /** `next = S⁻¹(G·state + Δ·f·input)` */
  advance(state: Float64Array, input: number, next: Float64Array): void {
    this.#matrices.multiply(this.#g, state, next);
    for (let j = 0; j < next.length; j++) next[j] += this.#drive[j] * input;
    this.#matrices.solve(this.#factors, next);
  }

  /**
   * Turns `adjoint`, the gradient of the new state, into that of the old one, and writes
   * `mu = S⁻ᵀ·adjoint`. @returns The gradient of the input.
   */
  retreat(adjoint: Float64Array, mu: Float64Array): number {
    mu.set(adjoint);
    this.#matrices.solve(this.#factors, mu, true);
    this.#matrices.multiply(this.#g, mu, adjoint, true);
    let dInput = 0;
    for (let j = 0; j < mu.length; j++) dInput += mu[j] * this.#drive[j];
    return dInput;
  }
}
