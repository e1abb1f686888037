import { refusalFor } from '../common/formula.js';
import type { CategoryFactor, Term } from '../common/design.js';
import { Kernel, type Gate, type KernelTerm } from '../common/kernel.js';

/** A formula's kernel, in the two parts that the bounds treat differently. */
export interface Prior {
  readonly terms: readonly { readonly text: string; readonly term: KernelTerm }[];
  /** K^A: seen through the inducing points. */
  readonly shared: Kernel;
  /** K^R: exact within each group of rows. */
  readonly own: Kernel;
  /** One channel's hyperparameters at the start. */
  readonly starts: readonly number[];
  /** The group of a row. Rows in different groups are independent under `own`. */
  readonly groupOf: (points: Float64Array, row: number) => number;
}

/** A length starts at this share of its covariate's range. */
const START_LENGTH = 1 / 8;

const bothOne = (a: number, b: number): number => Number(a === 1 && b === 1);
const equal = (a: number, b: number): number => Number(a === b);

function gateOf({ axis, cells = [], covariance }: CategoryFactor): Gate {
  if (!covariance) return { axis };
  const levels = new Map(cells.map((cell, level) => [cell, level]));
  function match(a: number, b: number): number {
    const [i, j] = [levels.get(a), levels.get(b)];
    // A new level is unrelated to the others.
    return i === undefined || j === undefined
      ? equal(a, b)
      : (covariance?.[i * cells.length + j] ?? 0);
  }
  return { axis, match };
}

/**
 * @param space - The points' width, and the axis of the id. A reserved covariate is the last axis.
 * @param isExact - Puts every term in `own`, and every row in one group.
 */
export function priorOf(
  formula: { option: string; text: string; terms: readonly Term[] },
  { width, id }: { width: number; id: number | undefined },
  isExact: boolean,
): Prior {
  const starts: number[] = [];
  const terms = formula.terms.map(({ text, smooth, categories, flags, isOwn }) => {
    const scale = starts.push(Math.LN2) - 1;
    const gates = [...categories.map(gateOf), ...flags.map((axis) => ({ axis, match: bothOne }))];
    const smooths = (smooth ? [smooth] : []).map(({ shape, axis, column, settings, at }) => {
      const { length = START_LENGTH * (column.max - column.min) } = settings;
      if (!(length > 0 && length < Infinity))
        refusalFor(formula.option, formula.text)(at, 'a length must be above 0.');
      return { shape, axes: [axis < 0 ? width - 1 : axis], lengths: [starts.push(length) - 1] };
    });
    return { text, term: { scale, gates, smooths }, isOwn: isOwn || isExact };
  });
  const part = (isOwn: boolean): Kernel =>
    new Kernel(
      terms.filter((each) => each.isOwn === isOwn).map(({ term }) => term),
      width,
    );
  const own = part(true);
  function groupOf(points: Float64Array, row: number): number {
    if (isExact) return 0;
    return id === undefined || own.terms.length === 0 ? row : points[row * width + id];
  }
  return { terms, shared: part(false), own, starts, groupOf };
}
