import {
  OrreryError,
  parseOptions,
  routines,
  tf,
  updateParameter,
  valueAndGradients,
  withValues,
} from '@orrery-ml/core';
import type { Module, Parameter, Tensor, TrainingSettings, Weight } from '@orrery-ml/core';
import type { z } from 'zod';
import { trainingSchema } from './settings.js';

/** The training settings that the optimiser reads. */
export type AdamWOptions = Pick<
  TrainingSettings,
  'learningRate' | 'weightDecay' | 'betas' | 'groups' | 'clipNorm'
>;

const schema = trainingSchema.pick({
  learningRate: true,
  weightDecay: true,
  betas: true,
  groups: true,
  clipNorm: true,
});
const EPSILON = 1e-8;

interface Slot {
  readonly name: string;
  readonly parameter: Parameter;
  readonly rateScale: number;
  readonly weightDecay: number;
  readonly first: Float32Array;
  readonly second: Float32Array;
}

/** The step count, and two moments for each parameter. */
export interface OptimizerState {
  readonly steps: number;
  readonly moments: ReadonlyMap<string, Weight>;
}

function gradientNorm(gradients: readonly (Tensor | undefined)[]): number {
  const out = new Float32Array(1);
  let sum = 0;
  for (const gradient of gradients) {
    if (!gradient) continue;
    withValues(gradient, (x) => {
      routines.reduce({ op: 'sumOfSquares', outer: 1, length: x.length, inner: 1, x, out });
    });
    sum += out[0];
  }
  return Math.sqrt(sum);
}

/** Adam with decoupled weight decay, parameter groups and clipping. It holds no tensors. */
export class AdamW {
  readonly #options: z.output<typeof schema>;
  readonly #slots: readonly Slot[];
  readonly #parameters: readonly Parameter[];
  #steps = 0;

  constructor(module: Module, options: AdamWOptions = {}) {
    this.#options = parseOptions('AdamW', schema, options);
    const { groups, learningRate, weightDecay } = this.#options;
    const named = [...module.parameters()];
    const unused = groups.find(
      ({ match }) => !named.some(([name]) => new RegExp(match).test(name)),
    );
    if (unused) {
      const examples = named.slice(0, 4).map(([name]) => name);
      throw new OrreryError(
        'option',
        `AdamW: the group "${unused.match}" matches no parameter. Names look like ${examples.join(', ')}.`,
      );
    }
    const slots = named.map(([name, parameter]) => {
      const group = groups.find(({ match }) => new RegExp(match).test(name));
      return {
        name,
        parameter,
        rateScale:
          (group?.learningRateScale ?? 1) * ((group?.learningRate ?? learningRate) / learningRate),
        weightDecay: group?.weightDecay ?? weightDecay,
        first: new Float32Array(parameter.size),
        second: new Float32Array(parameter.size),
      };
    });
    this.#slots = slots.filter((slot) => slot.rateScale > 0);
    this.#parameters = this.#slots.map((slot) => slot.parameter);
  }

  /**
   * Takes one step down `loss`, and returns the loss from before the step. If that is not finite,
   * no weight changes.
   * @param rateFactor - Multiplies the learning rate, for a schedule.
   */
  minimize(loss: () => Tensor, rateFactor = 1): number {
    const { value, gradients } = valueAndGradients(loss, this.#parameters);
    try {
      const result = withValues(value, ([only]) => only);
      if (Number.isFinite(result)) this.#apply(gradients, this.#options.learningRate * rateFactor);
      return result;
    } finally {
      tf.dispose(value);
      for (const gradient of gradients) gradient?.dispose();
    }
  }

  /** A copy of what the optimiser has accumulated. */
  getState(): OptimizerState {
    const moments = new Map<string, Weight>();
    for (const { name, parameter, first, second } of this.#slots) {
      moments.set(`${name}.first`, { shape: parameter.shape, values: first.slice() });
      moments.set(`${name}.second`, { shape: parameter.shape, values: second.slice() });
    }
    return { steps: this.#steps, moments };
  }

  /** Goes on from a state of an optimiser over the same parameters. */
  setState({ steps, moments }: OptimizerState): void {
    for (const slot of this.#slots) {
      for (const moment of ['first', 'second'] as const) {
        const values = moments.get(`${slot.name}.${moment}`)?.values;
        if (values?.length !== slot.parameter.size) {
          throw new OrreryError(
            'file',
            `AdamW: the state does not fit the parameter "${slot.name}".`,
          );
        }
        slot[moment].set(values);
      }
    }
    this.#steps = steps;
  }

  #apply(gradients: readonly (Tensor | undefined)[], learningRate: number): void {
    const { betas, clipNorm } = this.#options;
    const steps = ++this.#steps;
    const gradientScale =
      clipNorm === undefined ? 1 : Math.min(1, clipNorm / gradientNorm(gradients));
    const firstCorrection = 1 / (1 - betas[0] ** steps);
    const secondCorrection = 1 / (1 - betas[1] ** steps);
    this.#slots.forEach(({ parameter, rateScale, weightDecay, first, second }, i) => {
      const tensor = gradients[i];
      if (!tensor) return;
      withValues(tensor, (gradient) => {
        updateParameter(parameter, (weights) => {
          routines.adam({
            size: weights.length,
            stepSize: learningRate * rateScale * firstCorrection,
            firstRate: 1 - betas[0],
            secondRate: 1 - betas[1],
            secondCorrection,
            epsilon: EPSILON,
            decay: learningRate * rateScale * weightDecay,
            gradientScale,
            gradient,
            weights,
            first,
            second,
          });
        });
      });
    });
  }
}
