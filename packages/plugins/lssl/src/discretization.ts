import type { Tensor } from '@orrery-ml/core';
import type { Matrices } from './matrices.js';

/** A layer's H continuous systems `F·z' = -H·z + f·u`, `y = c·z + D·u`. */
export interface Systems {
  readonly matrices: Matrices;
  /** Of the generalised bilinear transform. */
  readonly alpha: number;
  /** `[1 or H, 2 · size + N]`: F, H and f. */
  readonly system: Tensor;
  /** `[H]` */
  readonly logStep: Tensor;
  /** c, `[H, M, N]`. */
  readonly readout: Tensor;
  /** D, `[H, M]`. */
  readonly skip: Tensor;
}

/**
 * One feature's system at a step Δ (eq. 3), as `S·z_t = G·z_(t-1) + Δ·f·u_t`:
 *
 *     S = F + αΔ·H        G = F - (1 - α)Δ·H
 */
export class Discretization {
  readonly #size: number;
  readonly #length: number;
  readonly #alpha: number;
  readonly #system: Float32Array;

  constructor({ matrices, alpha }: Systems, system: Float32Array) {
    this.#size = matrices.size;
    this.#length = 2 * matrices.size + matrices.order;
    this.#alpha = alpha;
    this.#system = system;
  }

  /** Writes S, G and Δ·f, end to end. */
  write(feature: number, step: number, out: Float64Array): void {
    const [size, alpha] = [this.#size, this.#alpha];
    const own = this.#of(this.#system, feature);
    for (let i = 0; i < size; i++) {
      out[i] = own[i] + alpha * step * own[size + i];
      out[size + i] = own[i] - (1 - alpha) * step * own[size + i];
    }
    for (let i = 2 * size; i < own.length; i++) out[i] = step * own[i];
  }

  /** Adds the gradient of what `write` gave to that of the systems. @returns The gradient of log Δ. */
  pullBack(feature: number, step: number, gradient: Float64Array, dSystem: Float64Array): number {
    const [size, alpha] = [this.#size, this.#alpha];
    const [own, dOwn] = [this.#of(this.#system, feature), this.#of(dSystem, feature)];
    let dStep = 0;
    for (let i = 0; i < size; i++) {
      const mixed = alpha * gradient[i] - (1 - alpha) * gradient[size + i];
      dOwn[i] += gradient[i] + gradient[size + i];
      dOwn[size + i] += step * mixed;
      dStep += mixed * own[size + i];
    }
    for (let i = 2 * size; i < own.length; i++) {
      dOwn[i] += step * gradient[i];
      dStep += gradient[i] * own[i];
    }
    return step * dStep;
  }

  #of<Values extends Float32Array | Float64Array>(all: Values, feature: number): Values {
    const start = (feature * this.#length) % all.length;
    return all.subarray(start, start + this.#length) as Values;
  }
}
