import { flag, input, optional, output, size, type RoutineDefinition } from './definition.js';
import { checkPattern, entryCount, forEachEntry, patternLayout } from './pattern.js';
import type { SparsePattern } from './pattern.js';

/** A sparse pattern, and the width of the dense matrices that it acts on. */
export interface SparseInput extends SparsePattern {
  readonly width: number;
}

/** A term `addendScale · addend` of the result. It has the shape of `out`, and may be `out`. */
export interface Addend {
  readonly addend?: Float32Array;
  /** @defaultValue 1 */
  readonly addendScale?: number;
}

export const perPatternRow = ({ rows, width }: SparseInput): number => rows * width;
export const perPatternColumn = ({ columns, width }: SparseInput): number => columns * width;
const addendScale = { kind: 'real', fallback: 1 } as const;

function startWithAddend(
  out: Float32Array,
  length: number,
  { addend, addendScale = 1 }: Addend,
): void {
  for (let i = 0; i < length; i++) out[i] = addend ? addendScale * addend[i] : 0;
}

/** `out[rows, width] = S · x[columns, width]`; transposed, `out[columns, width] = Sᵀ · x`. */
export interface SparseMatmulArgs extends SparseInput, Addend {
  readonly transpose?: boolean;
  /** The value of each entry; 1 by default. */
  readonly weights?: Float32Array;
  readonly x: Float32Array;
  readonly out: Float32Array;
}

const productLength = (args: SparseMatmulArgs): number =>
  args.transpose ? perPatternColumn(args) : perPatternRow(args);

export const sparseMatmul: RoutineDefinition<SparseMatmulArgs> = {
  name: 'sparseMatmul',
  layout: {
    ...patternLayout,
    width: size,
    transpose: flag,
    addendScale,
    weights: optional(input(entryCount)),
    x: input((args) => (args.transpose ? perPatternRow(args) : perPatternColumn(args))),
    addend: optional(input(productLength)),
    out: output(productLength),
  },
  check(args) {
    checkPattern('sparseMatmul', args);
  },
  reference(args) {
    const { width, weights, x, out } = args;
    startWithAddend(out, productLength(args), args);
    forEachEntry(args, (row, column, entry) => {
      const to = (args.transpose ? column : row) * width;
      const from = (args.transpose ? row : column) * width;
      for (let j = 0; j < width; j++) out[to + j] += (weights ? weights[entry] : 1) * x[from + j];
    });
  },
};

/** `out[entry] = ⟨a[row], b[column]⟩` for `a[rows, width]` and `b[columns, width]`. */
export interface SparseDotArgs extends SparseInput {
  readonly a: Float32Array;
  readonly b: Float32Array;
  readonly out: Float32Array;
}

export const sparseDot: RoutineDefinition<SparseDotArgs> = {
  name: 'sparseDot',
  layout: {
    ...patternLayout,
    width: size,
    a: input(perPatternRow),
    b: input(perPatternColumn),
    out: output(entryCount),
  },
  check(args) {
    checkPattern('sparseDot', args);
  },
  reference(args) {
    const { width, a, b, out } = args;
    forEachEntry(args, (row, column, entry) => {
      let sum = 0;
      for (let j = 0; j < width; j++) sum += a[row * width + j] * b[column * width + j];
      out[entry] = sum;
    });
  },
};

/**
 * A weighted sum of several 0/1 matrices whose rows are interleaved in one pattern. With
 * `s[r, g]` the sum of `x[columns, width]` over the pattern's row `r · groups + g`:
 *
 *     out[r] = Σ_g weights[g] · s[r, g]        dots[r, g] = ⟨s[r, g], probe[r]⟩
 */
export interface SparseMixArgs extends SparseInput, Addend {
  readonly groups: number;
  readonly weights: Float32Array;
  readonly x: Float32Array;
  /** `[rows / groups, width]` */
  readonly out: Float32Array;
  /** Both or neither. */
  readonly probe?: Float32Array;
  readonly dots?: Float32Array;
}

const mixLength = ({ rows, groups, width }: SparseMixArgs): number => (rows / groups) * width;

export const sparseMix: RoutineDefinition<SparseMixArgs> = {
  name: 'sparseMix',
  layout: {
    ...patternLayout,
    groups: size,
    width: size,
    addendScale,
    weights: input(({ groups }) => groups),
    x: input(perPatternColumn),
    addend: optional(input(mixLength)),
    probe: optional(input(mixLength)),
    out: output(mixLength),
    dots: optional(output(({ rows }) => rows)),
  },
  check(args) {
    if (args.rows % args.groups !== 0) {
      throw new RangeError('sparseMix: rows must be a multiple of groups.');
    }
    if (!args.probe !== !args.dots) throw new TypeError('sparseMix: probe and dots go together.');
    checkPattern('sparseMix', args);
  },
  reference(args) {
    const { groups, width, weights, x, probe, out, dots } = args;
    startWithAddend(out, mixLength(args), args);
    dots?.fill(0, 0, args.rows);
    forEachEntry(args, (segment, column) => {
      const at = Math.floor(segment / groups) * width;
      for (let j = 0; j < width; j++) {
        out[at + j] += weights[segment % groups] * x[column * width + j];
        if (dots && probe) dots[segment] += x[column * width + j] * probe[at + j];
      }
    });
  },
};
