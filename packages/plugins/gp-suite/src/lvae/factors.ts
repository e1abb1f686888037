// What the bounds and the predictor share: A = K^A_XS·Lz⁻ᵀ, each group's B = K^R + I, and G = B⁻¹A.
import { choleskyInverse, jitteredCholesky, logDeterminant, matrixProduct } from '@orrery-ml/math';
import { addDiagonal, addTo, groupBy, range, rowsOf } from '../shared/arrays.js';
import type { Gram, Pairs } from '../shared/kernel.js';
import type { Note, Whitened, Whitening } from '../shared/whitening.js';
import type { Prior } from './prior.js';

/** σz², the variance of each latent that no covariate explains. */
export const LATENT_NOISE = 1;

/** Neighbouring rows of a {@link Layout} that are dependent under K^R. */
export interface Group {
  readonly start: number;
  readonly size: number;
  readonly points: Float64Array;
  /** Groups with the same covariates, such as subjects on one time grid, share a block. */
  readonly block: number;
}

/** Points in groups, with all that is the same in every channel. */
export interface Layout {
  /** For each of its rows, the position among the points as they were given. */
  readonly order: readonly number[];
  readonly points: Float64Array;
  readonly groups: readonly Group[];
  readonly blocks: readonly Pairs[];
  readonly cross: Pairs;
}

export function groupsOf(prior: Prior, points: Float64Array): Map<number, number[]> {
  return groupBy(range(points.length / prior.own.width), (row) => prior.groupOf(points, row));
}

export function layOut(
  { shared, own }: Prior,
  inducing: Float64Array,
  given: Float64Array,
  members: readonly (readonly number[])[],
  sharesBlocks = true,
): Layout {
  const { width } = own;
  const order = members.flat();
  const points = rowsOf(given, width, order);
  const smoothAxes = own.terms.flatMap(({ smooths }) => smooths.flatMap(({ axes }) => axes));
  const [blocks, known] = [[] as Pairs[], new Map<string | number, number>()];
  let start = 0;
  const groups = members.map(({ length: size }, i): Group => {
    const mine = points.subarray(start * width, (start + size) * width);
    const pairs = own.pairs(mine);
    const key = sharesBlocks && members.length > 1 ? blockKey(pairs, smoothAxes, width) : i;
    if (!known.has(key)) known.set(key, blocks.push(pairs) - 1);
    start += size;
    return { start: start - size, size, points: mine, block: known.get(key) ?? 0 };
  });
  return { order, points, groups, blocks, cross: shared.pairs(points, inducing) };
}

function blockKey({ left, rows, gates }: Pairs, axes: readonly number[], width: number): string {
  const coordinates = [...new Set(axes)].map((axis) =>
    range(rows).map((row) => left[row * width + axis]),
  );
  const closed = gates.map((gate) => (gate?.some((value) => value !== 1) ? gate.join() : ''));
  return `${rows} ${coordinates.join()} ${closed.join(' ')}`;
}

export interface Block {
  readonly size: number;
  readonly gram: Gram;
  /** B⁻¹ */
  readonly inverse: Float64Array;
  readonly logDeterminant: number;
}

/** One channel's factors. */
export class Factors {
  readonly rows: number;
  /** M */
  readonly size: number;
  readonly whitened: Whitened;
  readonly blocks: readonly Block[];
  /** `[rows, M]` */
  readonly g: Float64Array;

  constructor(
    readonly prior: Prior,
    readonly layout: Layout,
    readonly whitening: Whitening,
    note?: Note,
  ) {
    this.rows = layout.order.length;
    this.size = whitening.size;
    this.whitened = whitening.whiten(layout.cross);
    this.blocks = layout.blocks.map((pairs) => {
      const { rows: size } = pairs;
      const gram = prior.own.evaluate(whitening.hypers, pairs);
      const name = "The covariance of a subject's rows";
      const factor = jitteredCholesky(addDiagonal(gram.values, size, LATENT_NOISE), size, {
        name,
        note,
      });
      return {
        size,
        gram,
        inverse: choleskyInverse(factor, size),
        logDeterminant: logDeterminant(factor, size),
      };
    });
    this.g = this.solve(this.whitened.a, this.size);
  }

  /** B⁻¹X, for X `[rows, columns]`. */
  solve(x: Float64Array, columns: number): Float64Array {
    const result = new Float64Array(x.length);
    for (const group of this.layout.groups) {
      const { size, inverse } = this.blocks[group.block];
      const [own, out] = [partOf(x, group, columns), partOf(result, group, columns)];
      if (size === 1) addTo(out, own, inverse[0]);
      else matrixProduct(inverse, own, [size, size, columns], 'neither', out);
    }
    return result;
  }

  /** AᵀB⁻¹A and AᵀB⁻¹μ: what these rows add to the natural parameters of q(v). */
  naturalSums(mean: Float64Array): Natural {
    const { rows, size, g } = this;
    return {
      precision: matrixProduct(this.whitened.a, g, [size, rows, size], 'left'),
      shift: matrixProduct(mean, g, [1, rows, size]),
    };
  }

  /** r = μ - A·m */
  residuals(mean: Float64Array, { mean: m }: Inducing): Float64Array {
    return addTo(mean.slice(), matrixProduct(this.whitened.a, m, [this.rows, this.size, 1]), -1);
  }
}

export const partOf = (x: Float64Array, { start, size }: Group, columns: number): Float64Array =>
  x.subarray(start * columns, (start + size) * columns);

/** H⁻¹ - I, and H⁻¹m. Both are 0 at the prior. */
export interface Natural {
  readonly precision: Float64Array;
  readonly shift: Float64Array;
}

/** q(v) = N(m, H), over the whitened inducing values. */
export interface Inducing {
  readonly mean: Float64Array;
  readonly covariance: Float64Array;
  /** log |H| */
  readonly logDeterminant: number;
}

export function inducingOf({ precision, shift }: Natural, note?: Note): Inducing {
  const size = shift.length;
  const name = 'The precision of the inducing values';
  const factor = jitteredCholesky(addDiagonal(precision.slice(), size, 1), size, { name, note });
  const covariance = choleskyInverse(factor, size);
  const mean = matrixProduct(covariance, shift, [size, size, 1]);
  return { mean, covariance, logDeterminant: -logDeterminant(factor, size) };
}
