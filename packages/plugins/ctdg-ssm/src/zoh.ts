import { customOp, Module, parameter, routines, tf, withValues } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { gaussLegendre } from '@orrery-ml/math';
import { activate, dense, Linear } from '@orrery-ml/nn';
import { combine, dot, multiply, refuseOverflow, temporaries } from './arrays.js';
import { inverseSoftplus } from './coefficients.js';
import type { GraphFilter } from './filter.js';

const POINTS = 8;
/** Of the first term that is left out, relative to the first of all. */
const TOLERANCE = 1e-6;
/** A series that needs more has left the range of float32. */
const MAX_TERMS = 300;
const STEP_RANGE = [0.001, 0.1];

const normOf = (x: Tensor2D): number => withValues(x, (values) => Math.sqrt(dot(values, values)));

/** The terms (−M)^j Y / j! of exp(−M) Y. The eigenvalues of M are below 1, so they hardly cancel. */
function taylorTerms(y: Tensor2D, filter: GraphFilter): Tensor2D[] {
  const terms = [y];
  const first = normOf(y);
  if (first === 0) return terms;
  for (let [j, last] = [1, first]; j <= MAX_TERMS && last < Infinity; j++) {
    terms.push(filter.move(terms[j - 1], -1 / j, TOLERANCE * first));
    const size = normOf(terms[j]);
    if (size * Math.max(size / last, 0.01) <= TOLERANCE * first) return terms;
    last = size;
  }
  return refuseOverflow();
}

const { nodes, weights } = gaussLegendre(POINTS, 0, 1);

/**
 * Σ_j H_j + Σ_j C_j ⊙ ω_j(z), with ω_j = Σ_q w_q s_q^j e^{s_q z}. The derivative of ω_j is ω_{j+1}.
 * All are `[rows, width]`.
 */
function sumOfSeries(
  z: Tensor2D,
  inputs: readonly Tensor2D[],
  states: readonly Tensor2D[],
): Tensor2D {
  const [count, { size }] = [inputs.length, z];
  return customOp('zohSeries', [z, ...inputs, ...states], ([exponents, ...terms], memory) => {
    const [curves] = temporaries(1, POINTS * size);
    nodes.forEach((s, q) => combine(curves.subarray(q * size, (q + 1) * size), s, exponents));
    routines.unary({ op: 'exp', size: curves.length, x: curves, out: curves });
    const moments = Float32Array.from(
      { length: (count + 1) * POINTS },
      (_, at) => weights[at % POINTS] * nodes[at % POINTS] ** Math.floor(at / POINTS),
    );
    const omegas = memory.empty((count + 1) * size);
    routines.matmul({ m: count + 1, n: size, k: POINTS, a: moments, b: curves, out: omegas });
    const omega = (j: number): Float32Array => omegas.subarray(j * size, (j + 1) * size);

    function weightedInputs(shift: number, out: Float32Array): Float32Array {
      const [product] = temporaries(1, size);
      multiply(out, terms[0], omega(shift));
      for (let j = 1; j < count; j++)
        combine(out, 1, out, 1, multiply(product, terms[j], omega(j + shift)));
      return out;
    }
    const values = weightedInputs(0, memory.empty(size));
    for (const state of terms.slice(count)) combine(values, 1, values, 1, state);
    return {
      values,
      shape: z.shape,
      backward(dy, scratch) {
        const dz = weightedInputs(1, scratch.empty(size));
        const dInputs = inputs.map((_, j) => multiply(scratch.empty(size), dy, omega(j)));
        return [multiply(dz, dz, dy), ...dInputs, ...states.map(() => dy)];
      },
    };
  });
}

/**
 * H' = exp(−M)(H ⊙ e^z) + Σ_q w_q (exp(−s_q M) P⁻¹ U) ⊙ e^{s_q z}, with M = P⁻¹(P − P_old), or 0
 * without topology. z = Δa, U = Δ ⊙ Dense(Z) and H are `[rows, width]`.
 */
export function zohStep(
  h: Tensor2D,
  u: Tensor2D,
  z: Tensor2D,
  filter: GraphFilter,
  topology: boolean,
): Tensor2D {
  return tf.tidy(() => {
    const series = (y: Tensor2D): Tensor2D[] => (topology ? taylorTerms(y, filter) : [y]);
    return sumOfSeries(z, series(filter.solve(u)), series(tf.mul(h, tf.exp(z))));
  });
}

/** The zero-order hold of eq. 6, with a diagonal A and a step Δ that each row chooses. */
export class ZohUpdate extends Module {
  readonly logRate: Parameter; // [1, width]: a = −exp(logRate)
  readonly stepWeight: Parameter; // [width, 1]
  readonly stepBias: Parameter; // [1]
  readonly input: Linear;

  constructor(width: number, rng: Rng) {
    super();
    this.logRate = parameter([1, width], () => rng.normal());
    this.stepWeight = parameter([width, 1]);
    this.stepBias = parameter([1], inverseSoftplus(rng.uniform(STEP_RANGE[0], STEP_RANGE[1])));
    this.input = new Linear({ inputs: width, outputs: width }, rng);
  }

  forward(x: Tensor2D, h: Tensor2D, filter: GraphFilter, topology: boolean): Tensor2D {
    return tf.tidy(() => {
      const step = activate(dense(x, this.stepWeight, this.stepBias), 'softplus'); // [rows, 1]
      const z = dense(step, tf.neg(tf.exp(this.logRate))); // [rows, width]
      return zohStep(h, tf.mul(step, this.input.forward(x)), z, filter, topology);
    });
  }
}
