import { input, output, size, type RoutineDefinition } from './definition.js';
import { checkIndices, checkPattern, entryCount, forEachEntry, patternLayout } from './pattern.js';
import { perPatternColumn, perPatternRow, type SparseInput } from './sparse.js';

/** `out[row, j]` is the largest `x[column, j]` among the row's entries, or 0 if it has none. */
export interface SparseMaxArgs extends SparseInput {
  readonly x: Float32Array;
  readonly out: Float32Array;
  /** Receives `[rows, width]`: the first column that has each maximum, or -1. */
  readonly winners: Int32Array;
}

export const sparseMax: RoutineDefinition<SparseMaxArgs> = {
  name: 'sparseMax',
  layout: {
    ...patternLayout,
    width: size,
    x: input(perPatternColumn),
    out: output(perPatternRow),
    winners: output(perPatternRow, Int32Array),
  },
  check(args) {
    checkPattern('sparseMax', args);
  },
  reference(args) {
    const { width, x, out, winners } = args;
    out.fill(0, 0, perPatternRow(args));
    winners.fill(-1, 0, perPatternRow(args));
    forEachEntry(args, (row, column) => {
      for (let j = 0, at = row * width; j < width; j++, at++) {
        const value = x[column * width + j];
        if (winners[at] < 0 || value > out[at] || Number.isNaN(value)) {
          out[at] = value;
          winners[at] = column;
        }
      }
    });
  },
};

/** What the two directions of `rectifiedSum` share. */
export interface RectifiedSumInputs extends SparseInput {
  readonly tableRows: number;
  /** Other than 0, it needs a square pattern. @defaultValue 0 */
  readonly selfScale?: number;
  /** The row of `table` for each entry. */
  readonly lookup: Int32Array;
  /** `[columns, width]` */
  readonly x: Float32Array;
  /** `[tableRows, width]` */
  readonly table: Float32Array;
}

/** `out[row] = selfScale · x[row] + Σ_entries relu(x[column] + table[lookup[entry]])` */
export interface RectifiedSumArgs extends RectifiedSumInputs {
  readonly out: Float32Array;
}

/** The gradients of `rectifiedSum` for `dy[rows, width]`. */
export interface RectifiedSumGradientArgs extends RectifiedSumInputs {
  readonly dy: Float32Array;
  readonly dx: Float32Array;
  readonly dTable: Float32Array;
}

const perTableRow = ({ tableRows, width }: RectifiedSumInputs): number => tableRows * width;
const shared = {
  ...patternLayout,
  width: size,
  tableRows: size,
  selfScale: { kind: 'real', fallback: 0 } as const,
  lookup: input(entryCount, Int32Array),
  x: input(perPatternColumn),
  table: input(perTableRow),
};

function check(args: RectifiedSumInputs): void {
  if ((args.selfScale ?? 0) !== 0 && args.rows !== args.columns) {
    throw new RangeError('rectifiedSum: a self term needs as many rows as columns.');
  }
  checkPattern('rectifiedSum', args);
  checkIndices('rectifiedSum: lookup', args.lookup, entryCount(args), args.tableRows);
}

export const rectifiedSum: RoutineDefinition<RectifiedSumArgs> = {
  name: 'rectifiedSum',
  layout: { ...shared, out: output(perPatternRow) },
  check,
  reference(args) {
    const { width, selfScale, lookup, x, table, out } = args;
    for (let i = 0; i < perPatternRow(args); i++) out[i] = selfScale ? selfScale * x[i] : 0;
    forEachEntry(args, (row, column, entry) => {
      for (let j = 0; j < width; j++) {
        const message = x[column * width + j] + table[lookup[entry] * width + j];
        out[row * width + j] += Math.max(message, 0);
      }
    });
  },
};

export const rectifiedSumGradient: RoutineDefinition<RectifiedSumGradientArgs> = {
  name: 'rectifiedSumGradient',
  layout: {
    ...shared,
    dy: input(perPatternRow),
    dx: output(perPatternColumn),
    dTable: output(perTableRow),
  },
  check,
  reference(args) {
    const { width, selfScale, lookup, x, table, dy, dx, dTable } = args;
    for (let i = 0; i < perPatternColumn(args); i++) dx[i] = selfScale ? selfScale * dy[i] : 0;
    dTable.fill(0, 0, perTableRow(args));
    forEachEntry(args, (row, column, entry) => {
      for (let j = 0; j < width; j++) {
        const source = column * width + j;
        const shift = lookup[entry] * width + j;
        if (!(x[source] + table[shift] > 0)) continue;
        dx[source] += dy[row * width + j];
        dTable[shift] += dy[row * width + j];
      }
    });
  },
};
