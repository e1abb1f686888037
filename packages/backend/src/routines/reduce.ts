import { input, output, size, type RoutineDefinition } from './definition.js';

/** Reduces the middle axis: `x[outer, length, inner]` to `out[outer, inner]`. */
export interface ReduceArgs {
  /** The maximum of nothing is -∞. */
  readonly op: 'sum' | 'sumOfSquares' | 'max';
  readonly outer: number;
  readonly length: number;
  readonly inner: number;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

export const reduce: RoutineDefinition<ReduceArgs> = {
  name: 'reduce',
  layout: {
    op: { kind: 'choice', names: ['sum', 'sumOfSquares', 'max'] },
    outer: size,
    length: size,
    inner: size,
    x: input(({ outer, length, inner }) => outer * length * inner),
    out: output(({ outer, inner }) => outer * inner),
  },
  reference({ op, outer, length, inner, x, out }) {
    for (let item = 0; item < outer; item++) {
      for (let j = 0; j < inner; j++) {
        let total = op === 'max' ? -Infinity : 0;
        for (let i = 0; i < length; i++) {
          const value = x[(item * length + i) * inner + j];
          if (op === 'max') total = Math.max(total, value);
          else total += op === 'sum' ? value : value * value;
        }
        out[item * inner + j] = total;
      }
    }
  },
};
