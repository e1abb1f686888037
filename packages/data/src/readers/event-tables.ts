// Tables of events, and of their labels.
import { OrreryError } from '@orrery-ml/core';
import type { BoxInput, EventInput, ReadOptions } from '@orrery-ml/core';
import { readColumn } from '../cells.js';
import { atRow, chooseColumn, type Table } from '../table.js';
import { chooseTargets, targetReader } from '../targets.js';
import { readTimes } from '../times.js';
import { emptyEvents, type EventFile } from './event-files.js';
import { idColumnOf } from './series-layout.js';

const UNIT = String.raw`(?:[ _]+[([]?|[([])(us|µs|μs|usec|ns|ms|msec|s|sec|seconds)[)\]]?`;
const withUnit = (names: string): RegExp => new RegExp(`^(?:${names})(?:${UNIT})?$`);
const TIME = withUnit('t|ts|time|time_?stamps?');
const START = withUnit('start(?:[ _]?time)?');
const END = withUnit('end(?:[ _]?time)?');
const POLARITY = /^(p|pol|polarity)$/;
const MICROSECONDS: Partial<Record<string, number>> = {
  ns: 1e-3,
  ms: 1e3,
  msec: 1e3,
  s: 1e6,
  sec: 1e6,
  seconds: 1e6,
};
const SIGNS = new Map([
  ...['1', 'true', 'on', '+'].map((name) => [name, 1] as const),
  ...['0', '-1', 'false', 'off', '-'].map((name) => [name, 0] as const),
]);
const LARGEST_PIXEL = 0xffff;

function refuse(reason: string): never {
  throw new OrreryError('data', reason);
}

const columnLike = (table: Table, name: RegExp): number | undefined =>
  chooseColumn(table, undefined, name);

function needed(table: Table, column: number | undefined, name: string): number {
  return column ?? refuse(`${table.source} needs a column "${name}" in its header.`);
}

/** Whole numbers are microseconds. Fractions could be anything, so their column names its unit. */
function microseconds(table: Table, column: number, options: ReadOptions): (row: number) => number {
  const name = table.columns[column];
  const { areDates, read } = readTimes(table, column, options);
  const unit = areDates ? 's' : new RegExp(`${UNIT}$`).exec(name.toLowerCase())?.[1];
  const scale = MICROSECONDS[unit ?? ''] ?? 1;
  return (row) => {
    const time = read(row);
    if (unit === undefined && !Number.isInteger(time))
      refuse(`is ${time} in seconds? Name the column "${name}_s", "${name}_ms" or "${name}_us".`);
    const whole = Math.round(time * scale);
    return Math.abs(time * scale - whole) < 1e-3 ? whole : time * scale;
  };
}

function numbers(
  table: Table,
  name: string,
  usual: RegExp,
  { decimal }: ReadOptions,
): (row: number) => number | undefined {
  const column = needed(table, columnLike(table, usual), name);
  const { read } = readColumn(table, column, { decimal, targetType: 'number' });
  return (row) => (read(row) as number | null) ?? undefined;
}

/** A column "p" could be anything, so it is sure only in a table of just the four. */
export function isEventTable(table: Table): boolean | 'perhaps' {
  const has = (name: RegExp): boolean => columnLike(table, name) !== undefined;
  if (![/^x$/, /^y$/, POLARITY].every(has)) return false;
  return table.columns.length === 4 || !has(/^p$/) || (has(TIME) && 'perhaps');
}

/** A row for each event, with the columns t, x, y and p in any order. */
export function eventsInTable(table: Table, options: ReadOptions): EventFile {
  const id = idColumnOf(table, options);
  if (id !== undefined && new Set(table.rows.map((cells) => cells[id].trim())).size > 1) {
    refuse(
      `"${table.columns[id]}" tells recordings apart. Give each a file of its own, or drop that column.`,
    );
  }
  const time = microseconds(
    table,
    needed(table, chooseColumn(table, options.time, TIME), 't'),
    options,
  );
  const [x, y] = [numbers(table, 'x', /^x$/, options), numbers(table, 'y', /^y$/, options)];
  const signColumn = needed(table, columnLike(table, POLARITY), 'p');
  const signs = readColumn(table, signColumn, { decimal: options.decimal, targetType: 'class' });
  const pixel = (value = NaN): number =>
    Number.isInteger(value) && value >= 0 && value <= LARGEST_PIXEL
      ? value
      : refuse('x and y must be whole numbers of pixels from 0.');
  const events = emptyEvents(table.rows.length);
  const readRow = (row: number): void => {
    events.times[row] = time(row);
    events.x[row] = pixel(x(row));
    events.y[row] = pixel(y(row));
    events.polarity[row] =
      SIGNS.get(String(signs.read(row)).toLowerCase()) ??
      refuse(`"${table.rows[row][signColumn].slice(0, 40)}" is no polarity. Use 1, and 0 or -1.`);
  };
  for (let row = 0; row < table.rows.length; row++) atRow(table, row, readRow);
  return { events };
}

/** A reader of each row's targets, or of none if none are wanted. */
export function targetsInTable(
  table: Table,
  keys: readonly number[],
  options: ReadOptions,
): (row: number) => EventInput['targets'] {
  const readers = chooseTargets(table, options, keys).targets.map(
    (target) => [target.name, targetReader(table, target, options)] as const,
  );
  return (row) =>
    readers.length > 0
      ? Object.fromEntries(readers.map(([name, read]) => [name, read(row)]))
      : undefined;
}

/** What a file of labels says of one recording. */
export type Labelling = Pick<EventInput, 'start' | 'end' | 'targets' | 'points' | 'boxes'>;

/** By its columns: segments with targets, each a recording; or one recording's points or boxes. */
export function labelsInTable(table: Table, options: ReadOptions): Labelling[] {
  const eachRow = <Value>(read: (row: number) => Value): Value[] =>
    table.rows.map((_, row) => atRow(table, row, read));
  const startColumn = columnLike(table, START);
  if (startColumn !== undefined) {
    const columns = [startColumn, needed(table, columnLike(table, END), 'end')];
    const [start, end] = columns.map((column) => microseconds(table, column, options));
    const targets = targetsInTable(table, columns, options);
    return eachRow((row) => ({ start: start(row), end: end(row), targets: targets(row) }));
  }
  const time = microseconds(table, needed(table, columnLike(table, TIME), 'time'), options);
  const [x, y] = [numbers(table, 'x', /^x$/, options), numbers(table, 'y', /^y$/, options)];
  const point = (row: number): BoxInput => ({ time: time(row), x: x(row), y: y(row) });
  if (columnLike(table, /^(w|width|h|height)$/) === undefined) return [{ points: eachRow(point) }];

  const width = numbers(table, 'width', /^(w|width)$/, options);
  const height = numbers(table, 'height', /^(h|height)$/, options);
  const classColumn = columnLike(table, /^(class([ _]?id)?|label)$/);
  const classes =
    classColumn === undefined
      ? undefined
      : readColumn(table, classColumn, { decimal: options.decimal, targetType: 'class' });
  const boxes = eachRow((row) => {
    const name = classes?.read(row);
    if (name === null && x(row) !== undefined) refuse('the box has no class. Give it one.');
    return { ...point(row), width: width(row), height: height(row), class: name ?? undefined };
  });
  return [{ boxes }];
}
