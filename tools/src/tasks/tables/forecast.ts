// Scoring a model of a table on cells that it was not shown. A row's targets are its list `y`.
import type { TableInput } from '@orrery-ml/core';
import type { Prediction } from '@orrery-ml/train';
import { mean } from '../../statistics.js';

export type Values = readonly (number | null)[];
export type Row = TableInput & { readonly y: Values };

/** Rows to learn from, and rows whose values are to be found. */
export interface Forecast {
  readonly shown: readonly Row[];
  readonly asked: readonly Row[];
}

export const blanked = (rows: readonly Row[]): TableInput[] =>
  rows.map((row) => ({ ...row, y: null }));

export const valuesOf = (predictions: readonly Prediction[]): number[][] =>
  predictions.map(({ values }) => Object.values(values) as number[]);

/** The mean of `measure` over the cells that have a value. */
function overCells(
  rows: readonly Row[],
  measure: (value: number, row: number, column: number) => number,
): number {
  return mean(
    rows.flatMap(({ y }, row) =>
      y.flatMap((value, column) => (value === null ? [] : measure(value, row, column))),
    ),
  );
}

export const squaredError = (
  rows: readonly Row[],
  guesses: readonly (readonly number[])[],
): number => overCells(rows, (value, row, column) => (value - guesses[row][column]) ** 2);

export function coverage(rows: readonly Row[], predictions: readonly Prediction[]): number {
  const bounds = predictions.map(({ lower = {}, upper = {} }) => [
    Object.values(lower),
    Object.values(upper),
  ]);
  return overCells(rows, (value, row, column) =>
    Number(bounds[row][0][column] <= value && value <= bounds[row][1][column]),
  );
}

const columnOf = (rows: readonly Row[], column: number): number[] =>
  rows.flatMap(({ y }) => y[column] ?? []);

export const columnMeans = (rows: readonly Row[]): number[] =>
  rows[0].y.map((_, column) => mean(columnOf(rows, column)));

export function columnMeanError({ shown, asked }: Forecast): number {
  const means = columnMeans(shown);
  return squaredError(
    asked,
    asked.map(() => means),
  );
}

/** Scales each column by the mean and deviation of what is shown. */
export function standardized({ shown, asked }: Forecast): Forecast {
  const means = columnMeans(shown);
  const deviations = means.map((centre, column) =>
    Math.sqrt(mean(columnOf(shown, column).map((y) => (y - centre) ** 2))),
  );
  const scaled = (row: Row): Row => ({
    ...row,
    y: row.y.map((y, i) => (y === null ? y : (y - means[i]) / deviations[i])),
  });
  return { shown: shown.map(scaled), asked: asked.map(scaled) };
}

/** The subjects that `isHeldOut` show only their first `visits` rows, which must be in order of time. */
export function afterFirstVisits(
  rows: readonly Row[],
  visits: number,
  isHeldOut: (id: number) => boolean,
): Forecast {
  const [shown, asked, seen]: [Row[], Row[], Map<number, number>] = [
    [],
    [],
    new Map<number, number>(),
  ];
  for (const row of rows) {
    const id = row.id as number;
    const earlier = seen.get(id) ?? 0;
    seen.set(id, earlier + 1);
    (isHeldOut(id) && earlier >= visits ? asked : shown).push(row);
  }
  return { shown, asked };
}
