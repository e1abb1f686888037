import { TableDatasetBuilder } from '@orrery-ml/core';
import type { Cell, DataSource, Reader, ReadOptions, TableDataset } from '@orrery-ml/core';
import { isGap, readColumn } from '../cells.js';
import { hasExtension } from '../source.js';
import { checkRow, chooseColumn, columnsNamed, findColumn, isTable, readTable } from '../table.js';
import type { Table } from '../table.js';
import { splitsInTable } from '../targets.js';
import { readTimes } from '../times.js';
import { headerlessLines, isNumber, tableOfLines } from './headerless.js';
import { idColumnOf, timeColumnOf } from './series-layout.js';

const SUBJECT = /^(patient|participant|person)([ _]?id)?$/;
/** Columns that number the rows or divide them, and measure nothing. */
const BOOKKEEPING = /^(|split|index|rownames|unnamed: 0)$/i;

interface Target {
  readonly name: string;
  readonly column: number;
}

/**
 * The columns asked for, or else all those of numbers. A model that is to predict asks for none and
 * excludes its own: where they are there, their values are evidence.
 */
function chooseMeasured(table: Table, others: readonly number[], options: ReadOptions): Target[] {
  const { target, exclude = [] } = options;
  if (target === undefined) {
    const excluded = exclude.flatMap((name) => columnsNamed(table, name));
    return others
      .filter((column) => !excluded.includes(column))
      .filter((column) => !readColumn(table, column, { decimal: options.decimal }).isNames)
      .map((column) => ({ name: table.columns[column], column }));
  }
  const asked = [target].flat();
  const names =
    asked.length > 0 ? asked : exclude.filter((name) => columnsNamed(table, name).length > 0);
  return [...new Set(names)].map((name) => ({ name, column: findColumn(table, name) }));
}

/** A row for each visit, site or sample: optionally an id and a time, then covariates and targets. */
export function measurementsFromTable(table: Table, options: ReadOptions): TableDataset {
  const { decimal, skipInvalid, grid } = options;
  const idColumn = idColumnOf(table, options) ?? chooseColumn(table, undefined, SUBJECT);
  const timeColumn = timeColumnOf(table, options);
  const others = [...table.columns.keys()].filter(
    (i) => i !== idColumn && i !== timeColumn && !BOOKKEEPING.test(table.columns[i]),
  );
  const targets = chooseMeasured(table, others, options);
  const measured = new Set(targets.map(({ column }) => column));
  const readers = new Map<string, (row: number) => Cell>();
  function add(column: number, read: (row: number) => Cell, name = table.columns[column]): string {
    if (readers.has(name)) findColumn(table, name); // which refuses a repeated name
    readers.set(name, read);
    return name;
  }
  const textOf = (column: number) => (row: number) => {
    const cell = table.rows[row][column].trim();
    return isGap(cell) ? null : cell;
  };
  for (const { name, column } of targets)
    add(column, readColumn(table, column, { decimal, targetType: 'number' }).read, name);
  const id = idColumn === undefined ? undefined : add(idColumn, textOf(idColumn), options.id);
  const times = timeColumn === undefined ? undefined : readTimes(table, timeColumn, options);
  const time = times && add(timeColumn ?? -1, times.read, options.time);
  // One cell of text makes a covariate text, so that a column which no model reads stops nothing.
  for (const column of others.filter((each) => !measured.has(each)))
    add(column, readColumn(table, column, { decimal, targetType: 'class' }).read);

  const target = targets.map(({ name }) => name);
  const builder = new TableDatasetBuilder({
    source: table.source,
    skipInvalid,
    id,
    time,
    target,
    grid,
  });
  const columns = [...readers];
  table.places.forEach((place, row) => {
    builder.add(place, () => {
      checkRow(table, row);
      return Object.fromEntries(columns.map(([name, read]) => [name, read(row)]));
    });
  });
  const unit = times?.areDates ? ', in seconds' : '';
  return {
    ...builder.finish(),
    table: { columns: table.columns, rows: table.rows },
    targetChoices: others.map((column) => table.columns[column]),
    splits: splitsInTable(table),
    notes: [
      ...(table.notes ?? []),
      ...(id === undefined ? [] : [`The column "${id}" tells the subjects apart.`]),
      ...(time === undefined ? [] : [`The times are in the column "${time}"${unit}.`]),
      ...(options.target === undefined ? ['The other columns of numbers are the targets.'] : []),
    ],
  };
}

const TEXT_FILES = ['.csv', '.tsv', '.txt', '.dat'];

/** Nothing if the file has a header. Names that count up, such as 0, 1, 2, are one. */
async function headerlessTable(
  source: DataSource,
  options: ReadOptions,
): Promise<Table | undefined> {
  if (!hasExtension(source, ...TEXT_FILES)) return undefined;
  const lines = await headerlessLines(source, options);
  const [[first] = [[]]] = lines;
  const countsUp =
    first.length > 2 &&
    first.every((cell, i) => i < 2 || Number(cell) === Number(first[i - 1]) + 1);
  if (!first.some(isNumber) || !first.every((cell) => isNumber(cell) || isGap(cell)) || countsUp)
    return undefined;
  return tableOfLines(source.path, lines);
}

export const measurementsReader: Reader = {
  name: 'table',
  kind: 'table',
  description: 'a table of measurements with a row for each visit or sample',
  // Any table would do, so it steps in only where its kind is asked for.
  recognises: async (source, { kind }) =>
    [kind].flat().includes('table') &&
    (hasExtension(source, ...TEXT_FILES) || (await isTable(source))) &&
    'perhaps',
  async read(source, options) {
    const table = (await headerlessTable(source, options)) ?? (await readTable(source, options));
    return measurementsFromTable(table, options);
  },
};
