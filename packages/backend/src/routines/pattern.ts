import { input, optional, size, sizeOr, type Slot } from './definition.js';

/**
 * Where the entries of a sparse `[rows, columns]` matrix are, in compressed rows. With `indices`
 * alone it is a gather, and with `offsets` alone a reduction over consecutive segments.
 */
export interface SparsePattern {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns, which every index is below. */
  readonly columns: number;
  /** `[rows + 1]`, from 0: row r has the entries from `offsets[r]` to before `offsets[r + 1]`. */
  readonly offsets?: Int32Array;
  /** The entries in each row when there are no offsets. @defaultValue 1 */
  readonly perRow?: number;
  /** The column of each entry. Without it, entry e is in column e. */
  readonly indices?: Int32Array;
}

export function rowStart({ offsets, perRow = 1 }: SparsePattern, row: number): number {
  return offsets ? offsets[row] : row * perRow;
}

export function entryCount(pattern: SparsePattern): number {
  return rowStart(pattern, pattern.rows);
}

export const patternLayout: Record<keyof SparsePattern, Slot<SparsePattern>> = {
  rows: size,
  columns: size,
  perRow: sizeOr(() => 1),
  offsets: optional(input(({ rows }) => rows + 1, Int32Array)),
  indices: optional(input(entryCount, Int32Array)),
};

/** Throws unless the first `count` indices are all in [0, limit). */
export function checkIndices(
  place: string,
  indices: Int32Array,
  count: number,
  limit: number,
): void {
  // An index is out of range when it, or `last` minus it, is negative: collect the sign bits.
  const last = limit - 1;
  let signs = 0;
  let i = 0;
  for (; i + 3 < count; i += 4) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    const d = indices[i + 3];
    signs |= a | b | c | d | (last - a) | (last - b) | (last - c) | (last - d);
  }
  for (; i < count; i++) signs |= indices[i] | (last - indices[i]);
  if (signs >= 0) return;
  const at = indices.findIndex((index) => index < 0 || index >= limit);
  throw new RangeError(
    `${place}: index ${indices[at]} at position ${at} is outside [0, ${limit}).`,
  );
}

export function checkPattern(routine: string, pattern: SparsePattern): void {
  const { rows, columns, offsets, indices } = pattern;
  if (offsets) {
    let isSorted = offsets[0] === 0;
    for (let row = 0; row < rows; row++) if (offsets[row + 1] < offsets[row]) isSorted = false;
    if (!isSorted) throw new RangeError(`${routine}: offsets must start at 0 and never fall.`);
  }
  const count = entryCount(pattern);
  if (indices) checkIndices(routine, indices, count, columns);
  else if (count > columns) {
    throw new RangeError(`${routine}: the segments cover ${count} rows of only ${columns}.`);
  }
}

/** For the reference versions. */
export function forEachEntry(
  pattern: SparsePattern,
  visit: (row: number, column: number, entry: number) => void,
): void {
  for (let row = 0; row < pattern.rows; row++) {
    for (let entry = rowStart(pattern, row); entry < rowStart(pattern, row + 1); entry++) {
      visit(row, pattern.indices ? pattern.indices[entry] : entry, entry);
    }
  }
}
