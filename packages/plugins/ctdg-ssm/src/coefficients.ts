import { customOp, Module, parameter, type Parameter, type Tensor } from '@orrery-ml/core';

export const inverseSoftplus = (value: number): number => value + Math.log(-Math.expm1(-value));
const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** The filter's α, kept positive by a softplus. */
export class Coefficients extends Module {
  readonly raw: Parameter; // [the trained ones]
  readonly #fixed: readonly number[];

  constructor(start: readonly number[], fixFirst: boolean) {
    super();
    this.#fixed = start.slice(0, fixFirst ? 1 : 0);
    const trained = start.slice(this.#fixed.length);
    this.raw = parameter([trained.length], trained.map(inverseSoftplus));
  }

  /** `[order + 1]` */
  forward(): Tensor {
    const skipped = this.#fixed.length;
    return customOp('filterCoefficients', [this.raw], ([raw]) => ({
      values: Float32Array.of(...this.#fixed, ...raw.map(softplus)),
      shape: [skipped + raw.length],
      backward: (dy) => [raw.map((value, k) => dy[skipped + k] / (1 + Math.exp(-value)))],
    }));
  }
}
