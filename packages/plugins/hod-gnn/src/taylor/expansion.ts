import { tf, type Pass, type Tensor2D } from '@orrery-ml/core';
import { activate, concatColumns, dense, dropout, gatherRows, type Linear } from '@orrery-ml/nn';
import type { Lists } from '../layout/layout.js';
import type { TripleList } from '../layout/triples.js';
import { composeRelu, composeSilu, repeatEach } from './compose.js';
import { mixedBasis, pureBasis, type Basis } from './monomials.js';

/** States with their Taylor coefficients in the perturbations x and y. */
export interface Jet {
  /** `[N, d]` */
  readonly value: Tensor2D;
  /** `[pairs, m · J · d]`: the coefficients of x to x^m. */
  readonly pure?: Tensor2D;
  /** `[triples, m² · J · d]`: those of x^a y^b. */
  readonly mixed?: Tensor2D;
}

/** What is expanded, and how far. */
export interface ExpansionSettings {
  readonly order: number;
  readonly baseWidth: number;
  readonly directions: 'ones' | 'all';
  readonly activation: 'relu' | 'silu';
}

/** J, the number of directions in which a source is perturbed. */
export const directionCount = ({ directions, baseWidth }: ExpansionSettings): number =>
  directions === 'all' ? baseWidth : 1;

/** Coefficients through a linear map, which has no bias for them. */
export function mapCoefficients(c: Tensor2D, { weight }: Linear): Tensor2D {
  const [rows, columns] = c.shape;
  const [inputs, outputs] = weight.shape as [number, number];
  const blocks = columns / inputs;
  if (blocks === 1) return dense(c, weight);
  const mapped = dense(tf.reshape(c, [rows * blocks, inputs]), weight);
  return tf.reshape(mapped, [rows, blocks * outputs]);
}

/** For each triple: the coefficients in x alone, those in y alone, and the mixed ones. */
export function joinCoefficients(pure: Tensor2D, mixed: Tensor2D, triples: TripleList): Tensor2D {
  return concatColumns([gatherRows(pure, triples.first), gatherRows(pure, triples.second), mixed]);
}

/** The steps of a network, on states and their coefficients side by side. Use it inside a tidy. */
export class Expansion {
  readonly pureBasis: Basis;
  readonly mixedBasis: Basis;
  readonly #activation: ExpansionSettings['activation'];
  /** `[m · J · d]`: the perturbation itself, with c_1 = R and nothing of higher order. */
  readonly #perturbation: Float32Array;

  constructor(settings: ExpansionSettings) {
    const { order, baseWidth, directions } = settings;
    this.pureBasis = pureBasis(order);
    this.mixedBasis = mixedBasis(order);
    this.#activation = settings.activation;
    this.#perturbation = new Float32Array(order * directionCount(settings) * baseWidth);
    const stride = directions === 'all' ? baseWidth + 1 : 1;
    for (let channel = 0; channel < baseWidth; channel++) this.#perturbation[channel * stride] = 1;
  }

  /** `[rows, m · J · d]`: the perturbation in the rows that are flagged 1, and zeros in the rest. */
  perturb(flags: Float32Array): Tensor2D {
    const perturbation = tf.tensor2d(this.#perturbation, [1, this.#perturbation.length]);
    return dense(tf.tensor2d(flags, [flags.length, 1]), perturbation);
  }

  activateValues(z: Tensor2D): Tensor2D {
    return activate(z, this.#activation);
  }

  /** @param nodes - The row of `z` for each row of `pure`. */
  activatePure(z: Tensor2D, pure: Tensor2D, nodes: Int32Array): Tensor2D {
    if (this.#activation === 'relu') return composeRelu(z, pure, nodes);
    return composeSilu(z, pure, nodes, this.pureBasis);
  }

  /** @param joined - As {@link joinCoefficients} gives them. */
  activateMixed(z: Tensor2D, joined: Tensor2D, nodes: Int32Array): Tensor2D {
    return composeSilu(z, joined, nodes, this.mixedBasis);
  }

  /** `σ(hW + b)` */
  dense(jet: Jet, linear: Linear, lists?: Lists): Jet {
    // A ReLU's result gives the same mask as its argument, so it can be fused.
    const relu = this.#activation === 'relu';
    const z = linear.forward(jet.value, { relu });
    const value = relu ? z : this.activateValues(z);
    if (!jet.pure || !lists) return { value };

    const mapped = mapCoefficients(jet.pure, linear);
    const pure = this.activatePure(z, mapped, lists.pairs.nodes);
    if (!jet.mixed || !lists.triples) return { value, pure };

    const joined = joinCoefficients(mapped, mapCoefficients(jet.mixed, linear), lists.triples);
    return { value, pure, mixed: this.activateMixed(z, joined, lists.triples.nodes) };
  }

  /** One mask for each node and channel, shared by the state and all its coefficients. */
  dropout(jet: Jet, rate: number, pass: Pass, lists?: Lists): Jet {
    if (!pass.training || rate === 0) return jet;
    const mask = dropout(tf.ones<tf.Rank.R2>(jet.value.shape), rate, pass);
    function masked(c?: Tensor2D, nodes?: Int32Array): Tensor2D | undefined {
      if (!c || !nodes) return undefined;
      const spread = gatherRows(mask, repeatEach(nodes, c.shape[1] / mask.shape[1]));
      return tf.mul<Tensor2D>(c, tf.reshape(spread, c.shape));
    }
    return {
      value: tf.mul(jet.value, mask),
      pure: masked(jet.pure, lists?.pairs.nodes),
      mixed: masked(jet.mixed, lists?.triples?.nodes),
    };
  }
}
