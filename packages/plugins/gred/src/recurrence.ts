import { Module, OrreryError, parameter, type Parameter, type Rng } from '@orrery-ml/core';
import { drawOnRing } from '@orrery-ml/nn';
import type { RecurrenceWeights } from './impulse-response.js';
import { truncatedNormal } from './initial.js';

/** One λ of a layer. A shell at distance k is weighed by λ^k. */
export interface Eigenvalue {
  /** Re λ */
  readonly real: number;
  /** Im λ */
  readonly imaginary: number;
}

export interface RecurrenceOptions {
  readonly width: number;
  readonly stateWidth: number;
  readonly minRadius: number;
  readonly maxRadius: number;
}

/** The weights of a linear recurrent unit. |λ| cannot pass 1, whatever ν becomes. */
export class Recurrence extends Module implements RecurrenceWeights {
  readonly nu: Parameter; // [s]
  readonly theta: Parameter; // [s]
  readonly logGain: Parameter; // [s]
  readonly inputMap: Parameter; // [F, 2, s]
  readonly outputMap: Parameter; // [2, s, F]

  constructor({ width, stateWidth, minRadius, maxRadius }: RecurrenceOptions, rng: Rng) {
    if (!(minRadius >= 0 && minRadius <= maxRadius && maxRadius <= 1)) {
      throw new OrreryError(
        'option',
        `gred: it needs 0 ≤ minRadius ≤ maxRadius ≤ 1, not ${minRadius} and ${maxRadius}.`,
      );
    }
    super();
    // λ starts uniform on a ring, and the gain such that exp(2g) + |λ|² = 1.
    const { nu, theta } = drawOnRing(stateWidth, minRadius, maxRadius, rng);
    this.nu = parameter([stateWidth], nu);
    this.theta = parameter([stateWidth], theta);
    this.logGain = parameter(
      [stateWidth],
      (j) => 0.5 * Math.log(-Math.expm1(-2 * Math.exp(nu[j]))),
    );
    this.inputMap = parameter([width, 2, stateWidth], () => truncatedNormal(1 / (2 * width), rng));
    this.outputMap = parameter([2, stateWidth, width], () => truncatedNormal(1 / stateWidth, rng));
  }

  eigenvalues(): Eigenvalue[] {
    const thetas = this.theta.dataSync();
    return Array.from(this.nu.dataSync(), (nu, j) => {
      const [radius, phase] = [Math.exp(-Math.exp(nu)), Math.exp(thetas[j])];
      return { real: radius * Math.cos(phase), imaginary: radius * Math.sin(phase) };
    });
  }
}
