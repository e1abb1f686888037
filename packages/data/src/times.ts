// Columns of times. Dates become seconds since 1970, in UTC unless they name a zone.
import { OrreryError, type ReadOptions } from '@orrery-ml/core';
import { isGap, readColumn } from './cells.js';
import type { Table } from './table.js';

type Order = NonNullable<ReadOptions['dates']>;

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
const CLOCK =
  /(?:^|,? +|T)(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)\.?[- ]([a-z]{3,9})\.?[-, ]+(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i;
/** Two-digit years run from 1969 to 2068, as in POSIX. */
const CENTURY_PIVOT = 69;
const LONGEST_TIME = 64;

const monthNamed = (name: string): number =>
  MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

function secondsOf(yearText: string, month: number, day: number): number {
  const given = Number(yearText);
  const year = yearText.length > 2 ? given : given + (given < CENTURY_PIVOT ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 1000
    : NaN;
}

function parseDay(text: string, order: Order): number {
  let match = YEAR_FIRST.exec(text);
  if (match) return secondsOf(match[1], Number(match[3]), Number(match.at(4) ?? 1));
  match = YEAR_LAST.exec(text);
  if (match) {
    const [first, second] = [Number(match[1]), Number(match[3])];
    return order === 'day-first'
      ? secondsOf(match[4], second, first)
      : secondsOf(match[4], first, second);
  }
  match = DAY_THEN_NAME.exec(text);
  if (match) return secondsOf(match[3], monthNamed(match[2]), Number(match[1]));
  match = NAME_THEN_DAY.exec(text);
  return match ? secondsOf(match[3], monthNamed(match[1]), Number(match[2])) : NaN;
}

/** NaN if the text is no date or clock time. Without a date, the hours may pass 24. */
function parseTime(text: string, order: Order): number {
  if (text.length > LONGEST_TIME) return NaN;
  const clock = CLOCK.exec(text);
  if (!clock) return parseDay(text, order);
  const [, hourText, minutes, secondText = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] =
    clock as (string | undefined)[];
  const seconds = Number(secondText.replace(',', '.'));
  let hours = Number(hourText);
  const mostHours = half ? 12 : clock.index > 0 ? 24 : Infinity;
  if (hours > mostHours || Number(minutes) > 59 || seconds >= 61) return NaN;
  if (half) hours = (hours % 12) + (half.toLowerCase() === 'pm' ? 12 : 0);
  const zone = (sign === '-' ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
  const day = clock.index > 0 ? parseDay(text.slice(0, clock.index), order) : 0;
  return day + 3600 * hours + 60 * Number(minutes) + seconds - zone;
}

const countOf = (times: readonly number[]): number =>
  times.filter((time) => !Number.isNaN(time)).length;

/** In the order under which most cells are dates. Where both would do and they differ, it asks. */
function parseTimes(
  table: Table,
  column: number,
  cells: readonly string[],
  given: Order | undefined,
): number[] {
  const under = (order: Order): number[] => cells.map((cell) => parseTime(cell, order));
  if (given) return under(given);
  const [dayFirst, monthFirst] = [under('day-first'), under('month-first')];
  if (countOf(dayFirst) !== countOf(monthFirst))
    return countOf(dayFirst) > countOf(monthFirst) ? dayFirst : monthFirst;
  const row = dayFirst.findIndex((time, i) => !Object.is(time, monthFirst[i]));
  if (row < 0) return dayFirst;
  throw new OrreryError(
    'data',
    `${table.source}, ${table.places[row]}: does "${cells[row]}" (column "${table.columns[column]}") start with the day or the month? ` +
      'Say --dates day-first or --dates month-first.',
  );
}

/** A column's times. `read` throws for a row without one. */
export interface TimeColumn {
  /** Whether they were dates or clock times, and so are now seconds. */
  readonly areDates: boolean;
  readonly read: (row: number) => number;
}

/** Reads a column of numbers, of dates or of clock times, by most of its values. */
export function readTimes(table: Table, column: number, options: ReadOptions = {}): TimeColumn {
  const cells = table.rows.map((row) => row[column].trim());
  const numbers = readColumn(table, column, { decimal: options.decimal });
  const dates = numbers.isNames ? parseTimes(table, column, cells, options.dates) : undefined;
  function read(row: number): number {
    const time = dates ? dates[row] : numbers.read(row);
    if (typeof time === 'number' && !Number.isNaN(time)) return time;
    const what = isGap(cells[row])
      ? 'there is no time'
      : `"${cells[row].slice(0, 40)}" is not a time`;
    throw new OrreryError(
      'data',
      `${what} in the column "${numbers.name}". Put a number or a date such as 2024-03-28 14:30 there.`,
    );
  }
  return { areDates: numbers.isNames, read };
}

/** A date that starts with its year, in seconds; or NaN. */
export const parseIsoTime = (text: string): number =>
  /^\d{4}-/.test(text) ? parseTime(text, 'day-first') : NaN;
