import { OrreryError, type Cell, type ReadOptions } from '@orrery-ml/core';
import type { Table } from './table.js';

const GAP = /^(|na|n\/a|#n\/a|<na>|nan|null)$/i;
/** Among numbers these are gaps too; among names they could be names. */
const GAP_AMONG_NUMBERS = /^(none|nil|missing|[-–—?.]|--|\\n)$/i;

type Mark = '.' | ',';

const NUMBER: Record<Mark, RegExp> = {
  '.': /^[+-]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  ',': /^[+-]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

export const isGap = (cell: string): boolean => GAP.test(cell) || GAP_AMONG_NUMBERS.test(cell);

/** NaN if the text is no number with this decimal mark. */
function parseNumber(cell: string, mark: Mark): number {
  const text = cell.replace('\u2212', '-').replace(/[\u00a0\u202f]/g, ' ');
  if (!NUMBER[mark].test(text)) return NaN;
  return Number(text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
}

/** The mark under which most of a column is numbers. Where "1,234" alone could tell, it asks. */
function chooseMark(table: Table, column: number, cells: readonly string[]): Mark {
  const countOf = (mark: Mark): number =>
    cells.filter((cell) => !Number.isNaN(parseNumber(cell, mark))).length;
  const [points, commas] = [countOf('.'), countOf(',')];
  if (points !== commas) return points > commas ? '.' : ',';
  const row = cells.findIndex(
    (cell) => cell.includes(',') && !Number.isNaN(parseNumber(cell, ',')),
  );
  if (row < 0) return '.';
  throw new OrreryError(
    'data',
    `${table.source}, ${table.places[row]}: is the comma in "${cells[row]}" (column "${table.columns[column]}") ` +
      'a decimal mark or a thousands separator? Say --decimal , or --decimal .',
  );
}

/** A column's values. `read` throws for text in a column of numbers. */
export interface Column {
  readonly name: string;
  readonly isNames: boolean;
  readonly read: (row: number) => Cell;
}

/** Decides whether a column holds numbers or names, by most of its values. */
export function readColumn(table: Table, column: number, options: ReadOptions = {}): Column {
  const cells = table.rows.map((row) => row[column].trim());
  const mark = options.decimal ?? chooseMark(table, column, cells);
  const numbers = cells.map((cell) => parseNumber(cell, mark));
  const numberCount = numbers.filter((number) => !Number.isNaN(number)).length;
  const filledCount = cells.filter((cell) => !isGap(cell)).length;
  const isNumeric = options.targetType === 'number' || 2 * numberCount >= filledCount;
  // Classes that are all numbers stay numbers, so that 1 and 1.0 are one class.
  const isNames = options.targetType === 'class' ? numberCount < filledCount : !isNumeric;

  const read = (row: number): Cell => {
    const cell = cells[row];
    if (GAP.test(cell)) return null;
    if (isNames) return cell;
    if (Number.isFinite(numbers[row])) return numbers[row];
    if (GAP_AMONG_NUMBERS.test(cell)) return null;
    throw new OrreryError(
      'data',
      `"${cell.slice(0, 40)}" in the column "${table.columns[column]}" is not a finite number. Put one there or leave the cell empty.`,
    );
  };
  return { name: table.columns[column], isNames, read };
}
