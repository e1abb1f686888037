import { checkPositiveIntegers, customOp, Module, parameter, routines, tf } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { activate, dense, gatherRows, Linear } from '@orrery-ml/nn';
import { nodesUpTo } from '../topology/topology.js';
import type { MixerSizes } from './mixer.js';

type Range = readonly [number, number];

/** Where steps start. */
export const STEP_RANGES = {
  line: [0.001, 0.1],
  graph: [0.005, 0.1],
  grid: [0.007, 0.7],
} as const;

/** Biases whose softplus is log-uniform in the range. */
export function stepBias(count: number, [least, most]: Range, rng: Rng): Parameter {
  const draw = (): number => Math.exp(rng.uniform(Math.log(least), Math.log(most)));
  return parameter([count], () => Math.log(Math.expm1(draw())));
}

/** The steps of some nodes (by default all) as `[nodes, h]`: of one kind, or of a kind for each. */
export type StepTable = (
  kind: number | ((index: number) => number),
  nodes?: Int32Array,
) => Tensor2D;

/** `Δ = softplus(x W + bias)`, several kinds for each head. */
export class Steps extends Module {
  readonly map: Linear;
  readonly stepBias: Parameter; // [kinds · h]
  readonly #kinds: number;

  constructor({ width, heads }: MixerSizes, kinds: number, range: Range, rng: Rng) {
    super();
    checkPositiveIntegers('chimera', { width, heads });
    this.map = new Linear({ inputs: width, outputs: kinds * heads, bias: false }, rng);
    this.stepBias = stepBias(kinds * heads, range, rng);
    this.#kinds = kinds;
  }

  forward(x: Tensor2D): StepTable {
    const [[count], kinds] = [x.shape, this.#kinds];
    const steps = activate(dense(x, this.map.weight, this.stepBias), 'softplus');
    const table = tf.reshape<tf.Rank.R2>(steps, [count * kinds, this.stepBias.size / kinds]);
    return (kind, nodes = nodesUpTo(count)) => {
      const rows = new Int32Array(nodes.length);
      for (let i = 0; i < rows.length; i++) {
        rows[i] = nodes[i] * kinds + (typeof kind === 'number' ? kind : kind(i));
      }
      return gatherRows(table, rows);
    };
  }
}

/** `exp(-mean of the steps)` */
export function decay(...steps: Tensor2D[]): Tensor2D {
  const total = steps.reduce((sum, step) => tf.add(sum, step));
  const { size, shape } = total;
  const scaleA = -1 / steps.length;
  return customOp('decay', [total], ([a], memory) => {
    const out = memory.empty(size);
    routines.scaledAdd({ size, scaleA, a, out });
    routines.unary({ op: 'exp', size, x: out, out });
    return {
      values: out,
      shape,
      backward(dy, scratch) {
        const dx = scratch.empty(size);
        routines.binary({ op: 'multiply', rows: 1, width: size, a: dy, b: out, out: dx });
        routines.scaledAdd({ size, scaleA, a: dx, out: dx });
        return [dx];
      },
    };
  });
}
