import { input, real, size, updated, type RoutineDefinition } from './definition.js';

/**
 * One AdamW update of `weights[size]` and its two moments, in place. With g the scaled gradient:
 *
 *     first  += firstRate · (g - first)
 *     second += secondRate · (g² - second)
 *     weights -= decay · weights + stepSize · first / (√(second · secondCorrection) + ε)
 */
export interface AdamArgs {
  readonly size: number;
  readonly stepSize: number;
  /** 1 - β₁ */
  readonly firstRate: number;
  /** 1 - β₂ */
  readonly secondRate: number;
  readonly secondCorrection: number;
  readonly epsilon: number;
  readonly decay: number;
  readonly gradientScale: number;
  readonly gradient: Float32Array;
  readonly weights: Float32Array;
  readonly first: Float32Array;
  readonly second: Float32Array;
}

const whole = (args: AdamArgs): number => args.size;

export const adam: RoutineDefinition<AdamArgs> = {
  name: 'adam',
  layout: {
    size,
    stepSize: real,
    firstRate: real,
    secondRate: real,
    secondCorrection: real,
    epsilon: real,
    decay: real,
    gradientScale: real,
    gradient: input(whole),
    weights: updated(whole),
    first: updated(whole),
    second: updated(whole),
  },
  reference(args) {
    const { weights, first, second } = args;
    for (let i = 0; i < args.size; i++) {
      const gradient = args.gradient[i] * args.gradientScale;
      first[i] += args.firstRate * (gradient - first[i]);
      second[i] += args.secondRate * (gradient * gradient - second[i]);
      const deviation = Math.sqrt(second[i] * args.secondCorrection) + args.epsilon;
      weights[i] -= args.decay * weights[i] + (args.stepSize * first[i]) / deviation;
    }
  },
};
