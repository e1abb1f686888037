import { OrreryError, type Cell, type ReadOptions } from '@orrery-ml/core';
import { readColumn } from './cells.js';
import { columnsNamed, type Table } from './table.js';

/** A table's columns as features: names are categorical, and numbers real. */
export interface FeatureColumns {
  readonly names: { readonly categorical: string[]; readonly real: string[] };
  categories(row: number): Cell[];
  /** `null` at a gap. */
  values(row: number): (number | null)[];
  /** The same, for what cannot have gaps. */
  completeValues(row: number): number[];
}

/** Every column but those that are `taken` or excluded, and any `split` or unnamed index column. */
export function featureColumns(
  table: Table,
  taken: readonly (number | undefined)[],
  options: ReadOptions,
): FeatureColumns {
  const excluded = ['split', '', ...(options.exclude ?? [])].flatMap((name) =>
    columnsNamed(table, name),
  );
  const columns = [...table.columns.keys()]
    .filter((column) => !taken.includes(column) && !excluded.includes(column))
    .map((column) => readColumn(table, column, { decimal: options.decimal }));
  const repeated = columns.find(
    ({ name }, i) => columns.findIndex((other) => other.name === name) < i,
  );
  if (repeated) {
    throw new OrreryError(
      'data',
      `${table.source} has several columns named "${repeated.name}". Rename all but one.`,
    );
  }
  const categorical = columns.filter(({ isNames }) => isNames);
  const real = columns.filter(({ isNames }) => !isNames);
  const values = (row: number): (number | null)[] =>
    real.map(({ read }) => read(row) as number | null);
  return {
    names: { categorical: categorical.map(({ name }) => name), real: real.map(({ name }) => name) },
    categories: (row) => categorical.map(({ read }) => read(row)),
    values,
    completeValues: (row) =>
      values(row).map((value, i) => {
        if (value !== null) return value;
        throw new OrreryError(
          'data',
          `the column "${real[i].name}" has no value. Put a number there, or remove the column.`,
        );
      }),
  };
}
