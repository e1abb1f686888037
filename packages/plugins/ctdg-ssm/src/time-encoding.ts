import {
  customOp,
  Module,
  parameter,
  type Parameter,
  type Rng,
  type Tensor2D,
} from '@orrery-ml/core';

export const FIXED_TERMS = 16;
export const LEARNED_TERMS = 17;
/** The gap of a pair that never met, in units of time. */
const NEVER = 1e11;

/** g = ln(1 + Δt) */
export const logGap = (gap: number, unit: number): number =>
  Math.log1p(Math.min(gap / unit, NEVER));

const FREQUENCIES = Array.from({ length: FIXED_TERMS }, (_, i) => 4 ** ((1 - i) / 4));

/** Writes φ_i = cos(g · 4^{(1−i)/4}). */
export function writeFixedEncoding(g: number, out: Float32Array, at: number): void {
  for (let i = 0; i < FIXED_TERMS; i++) out[at + i] = Math.cos(g * FREQUENCIES[i]);
}

/** ψ(g): the term ω_0 g + b_0, and 16 terms sin(ω_i g + b_i). */
export class LearnedTimeEncoding extends Module {
  readonly frequencies: Parameter; // [17]
  readonly phases: Parameter; // [17]

  constructor(rng: Rng) {
    super();
    this.frequencies = parameter([LEARNED_TERMS], () => rng.normal());
    this.phases = parameter([LEARNED_TERMS], () => rng.normal());
  }

  /** `[gaps, 17]` */
  forward(gaps: readonly number[]): Tensor2D {
    return customOp('timeEncoding', [this.frequencies, this.phases], ([omega, b], memory) => {
      const values = memory.empty(gaps.length * LEARNED_TERMS);
      gaps.forEach((g, row) => {
        values[row * LEARNED_TERMS] = omega[0] * g + b[0];
        for (let i = 1; i < LEARNED_TERMS; i++)
          values[row * LEARNED_TERMS + i] = Math.sin(omega[i] * g + b[i]);
      });
      return {
        values,
        shape: [gaps.length, LEARNED_TERMS],
        backward(dy, scratch) {
          const [dOmega, dB] = [scratch.zeros(LEARNED_TERMS), scratch.zeros(LEARNED_TERMS)];
          gaps.forEach((g, row) => {
            for (let i = 0; i < LEARNED_TERMS; i++) {
              const slope =
                dy[row * LEARNED_TERMS + i] * (i === 0 ? 1 : Math.cos(omega[i] * g + b[i]));
              dOmega[i] += slope * g;
              dB[i] += slope;
            }
          });
          return [dOmega, dB];
        },
      };
    });
  }
}
