// Covariance kernels: sums of products, with gradients for their settings and their inputs.
import { dot } from './arrays.js';

export const shapes = ['se', 'matern12', 'matern32', 'matern52', 'cauchy'] as const;
/** A stationary kernel, as a function of the distance in lengths. `se` is the squared exponential. */
export type Shape = (typeof shapes)[number];

/** A factor with nothing to learn, such as "the same category". */
export interface Gate {
  readonly axis: number;
  readonly match: (a: number, b: number) => number;
}

/** A factor with a length for each axis. `lengths` are positions among the hyperparameters. */
export interface Smooth {
  readonly shape: Shape | 'linear';
  readonly axes: readonly number[];
  readonly lengths: readonly number[];
}

/** A product. It is 0 for a point that has a gap on one of its axes. */
export interface KernelTerm {
  /** A position among the hyperparameters. Without one, the scale is 1. */
  readonly scale?: number;
  readonly gates: readonly Gate[];
  readonly smooths: readonly Smooth[];
}

/** Pairs of points, with what the kernel's gates say of them; that serves every channel. */
export interface Pairs {
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly rows: number;
  readonly columns: number;
  /** `diagonal` pairs each point with itself only, in one column. */
  readonly form: 'general' | 'symmetric' | 'diagonal';
  /** For each term; nothing where all are 1. */
  readonly gates: readonly (Float64Array | undefined)[];
}

/** Where a backward pass adds its results. */
export interface KernelGradients {
  readonly hypers: Float64Array;
  readonly left?: Float64Array;
  readonly right?: Float64Array;
}

/** A kernel's values, `[rows, columns]`. The caller may change them. */
export interface Gram {
  readonly values: Float64Array;
  backward(dValues: Float64Array, into: KernelGradients): void;
}

/** A factor's values, and their slopes in the squared distance (if linear, in the dot product). */
interface FactorValues {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
}

function applyShape(
  shape: Smooth['shape'],
  q: number,
  at: number,
  { values, slopes }: FactorValues,
): void {
  if (shape === 'se') {
    values[at] = Math.exp(-q / 2);
    slopes[at] = -values[at] / 2;
  } else if (shape === 'linear') {
    values[at] = q;
    slopes[at] = 1;
  } else if (shape === 'cauchy') {
    values[at] = 1 / (1 + q);
    slopes[at] = -(values[at] ** 2);
  } else if (shape === 'matern12') {
    const r = Math.sqrt(q);
    values[at] = Math.exp(-r);
    slopes[at] = r === 0 ? 0 : -values[at] / (2 * r);
  } else if (shape === 'matern32') {
    const r = Math.sqrt(3 * q);
    const decay = Math.exp(-r);
    values[at] = (1 + r) * decay;
    slopes[at] = -1.5 * decay;
  } else {
    const r = Math.sqrt(5 * q);
    const decay = Math.exp(-r);
    values[at] = (1 + r + (r * r) / 3) * decay;
    slopes[at] = (-5 / 6) * (1 + r) * decay;
  }
}

/** A sum of terms on points with `width` coordinates. */
export class Kernel {
  constructor(
    readonly terms: readonly KernelTerm[],
    readonly width: number,
  ) {}

  /** The same space and hyperparameters, with only some of the terms. */
  only(keeps: (term: KernelTerm) => boolean): Kernel {
    return new Kernel(this.terms.filter(keeps), this.width);
  }

  pairs(left: Float64Array, right?: Float64Array | 'diagonal'): Pairs {
    const form = right === undefined ? 'symmetric' : right === 'diagonal' ? right : 'general';
    const others = typeof right === 'object' ? right : left;
    const rows = left.length / this.width;
    const columns = form === 'diagonal' ? 1 : others.length / this.width;
    const pairs = { left, right: others, rows, columns, form } as const;
    return { ...pairs, gates: this.terms.map((term) => this.#gate(term, pairs)) };
  }

  evaluate(hypers: Float64Array, pairs: Pairs): Gram {
    const values = new Float64Array(pairs.rows * pairs.columns);
    const factors = this.terms.map((term, t) => {
      const own = term.smooths.map((smooth) => this.#factor(smooth, hypers, pairs, pairs.gates[t]));
      const product = productOf(pairs.gates[t], own, values.length);
      const scale = term.scale === undefined ? 1 : hypers[term.scale];
      for (let at = 0; at < values.length; at++) values[at] += scale * product[at];
      return { own, product, scale };
    });
    const backward = (dValues: Float64Array, into: KernelGradients): void => {
      this.terms.forEach((term, t) => {
        const { own, product, scale } = factors[t];
        if (term.scale !== undefined) into.hypers[term.scale] += dot(dValues, product);
        term.smooths.forEach((smooth, f) => {
          const rest = own.map((each, g) => (g === f ? { values: each.slopes } : each));
          const slopes = productOf(pairs.gates[t], rest, values.length);
          this.#pullBack(smooth, hypers, pairs, { dValues, slopes, scale }, into);
        });
      });
    };
    return { values, backward };
  }

  /** Just the values. */
  between(
    hypers: Float64Array,
    left: Float64Array,
    right?: Float64Array | 'diagonal',
  ): Float64Array {
    return this.evaluate(hypers, this.pairs(left, right)).values;
  }

  /** The sum of the terms' scales. */
  variance(hypers: Float64Array): number {
    return this.terms.reduce(
      (sum, { scale }) => sum + (scale === undefined ? 1 : hypers[scale]),
      0,
    );
  }

  /** The backward rule of {@link variance}. */
  addVarianceGradient(slope: number, dHypers: Float64Array): void {
    for (const { scale } of this.terms) if (scale !== undefined) dHypers[scale] += slope;
  }

  #gate({ gates, smooths }: KernelTerm, pairs: Omit<Pairs, 'gates'>): Float64Array | undefined {
    const { left, right, rows, columns, form } = pairs;
    const { width } = this;
    const gapped = smooths
      .flatMap(({ axes }) => axes)
      .filter((axis) => hasGap(left, axis, width) || hasGap(right, axis, width));
    const all = [...gates, ...gapped.map((axis) => ({ axis, match: always }))];
    if (all.length === 0) return undefined;
    const values = new Float64Array(rows * columns).fill(1);
    for (const { axis, match } of all) {
      for (let i = 0, at = 0; i < rows; i++) {
        const a = left[i * width + axis];
        for (let j = 0; j < columns; j++, at++) {
          const b = form === 'diagonal' ? a : right[j * width + axis];
          values[at] *= Number.isNaN(a + b) ? 0 : match(a, b);
        }
      }
    }
    return values;
  }

  #factor(
    { shape, axes, lengths }: Smooth,
    hypers: Float64Array,
    { left, right, rows, columns, form }: Pairs,
    gate: Float64Array | undefined,
  ): FactorValues {
    const { width } = this;
    const result = {
      values: new Float64Array(rows * columns),
      slopes: new Float64Array(rows * columns),
    };
    const weights = lengths.map((length) => hypers[length] ** -2);
    const [isLinear, isSymmetric, isDiagonal] = [
      shape === 'linear',
      form === 'symmetric',
      form === 'diagonal',
    ];
    for (let i = 0; i < rows; i++) {
      for (let j = 0, end = isSymmetric ? i + 1 : columns; j < end; j++) {
        const at = i * columns + j;
        if (gate?.[at] === 0) continue;
        const other = (isDiagonal ? i : j) * width;
        let q = 0;
        for (let k = 0; k < axes.length; k++) {
          const a = left[i * width + axes[k]];
          const b = right[other + axes[k]];
          q += weights[k] * (isLinear ? a * b : (a - b) * (a - b));
        }
        applyShape(shape, q, at, result);
        if (!isSymmetric) continue;
        result.values[j * columns + i] = result.values[at];
        result.slopes[j * columns + i] = result.slopes[at];
      }
    }
    return result;
  }

  #pullBack(
    { shape, axes, lengths }: Smooth,
    hypers: Float64Array,
    { left, right, rows, columns, form }: Pairs,
    { dValues, slopes, scale }: { dValues: Float64Array; slopes: Float64Array; scale: number },
    { hypers: dHypers, left: dLeft, right: dRight }: KernelGradients,
  ): void {
    const { width } = this;
    const [isLinear, isDiagonal] = [shape === 'linear', form === 'diagonal'];
    axes.forEach((axis, k) => {
      const length = hypers[lengths[k]];
      const weight = scale / length ** 2;
      let sum = 0;
      for (let i = 0, at = 0; i < rows; i++) {
        const a = left[i * width + axis];
        let dA = 0;
        for (let j = 0; j < columns; j++, at++) {
          if (slopes[at] === 0) continue;
          const slope = weight * dValues[at] * slopes[at];
          const other = (isDiagonal ? i : j) * width + axis;
          const b = right[other];
          sum += slope * (isLinear ? a * b : (a - b) * (a - b));
          dA += slope * (isLinear ? b : 2 * (a - b));
          if (dRight) dRight[other] += slope * (isLinear ? a : 2 * (b - a));
        }
        if (dLeft) dLeft[i * width + axis] += dA;
      }
      dHypers[lengths[k]] -= (2 * sum) / length;
    });
  }
}

const always = (): number => 1;

function hasGap(points: Float64Array, axis: number, width: number): boolean {
  for (let at = axis; at < points.length; at += width) if (Number.isNaN(points[at])) return true;
  return false;
}

/** It may be one of its factors, so it must not be changed. */
function productOf(
  gate: Float64Array | undefined,
  factors: readonly { values: Float64Array }[],
  length: number,
): Float64Array {
  const all = factors.map(({ values }) => values);
  if (gate) all.push(gate);
  if (all.length === 1) return all[0];
  const product = all.at(0)?.slice() ?? new Float64Array(length).fill(1);
  for (const values of all.slice(1)) for (let at = 0; at < length; at++) product[at] *= values[at];
  return product;
}
