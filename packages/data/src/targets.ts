import type { Cell, ReadOptions, Split } from '@orrery-ml/core';
import { readColumn } from './cells.js';
import { columnsNamed, findColumn, type Table } from './table.js';

export const isUsualTarget = (name: string): boolean => /^(label|class|target|y)$/i.test(name);

const IDENTIFIER = /^(|id|name|title|index|split)$/i;

const UNASSIGNED = /^(|none|unused|na|n\/a|nan|null)$/;

const PART_NAMES = new Map<string, keyof Split>([
  ['train', 'train'],
  ['training', 'train'],
  ['validation', 'validation'],
  ['valid', 'validation'],
  ['val', 'validation'],
  ['test', 'test'],
]);

export interface ChosenTargets {
  /** Each under the name that was asked for, with its column. */
  readonly targets: readonly { readonly name: string; readonly column: number }[];
  readonly choices: readonly string[];
  readonly notes: readonly string[];
}

/** The columns asked for; else the only one that could be a target, or the only one called so. */
export function chooseTargets(
  table: Table,
  options: ReadOptions,
  inputColumns: readonly number[] = [],
): ChosenTargets {
  const choices = table.columns.filter(
    (name, i) => !inputColumns.includes(i) && !IDENTIFIER.test(name),
  );
  const usual = choices.filter(isUsualTarget);
  const inferred = [choices, usual].find((names) => names.length === 1) ?? [];
  const names = options.target === undefined ? inferred : [options.target].flat();
  return {
    targets: [...new Set(names)].map((name) => ({ name, column: findColumn(table, name) })),
    choices,
    notes: names === inferred ? inferred.map((name) => `The target is taken to be "${name}".`) : [],
  };
}

/** The split in a column called `split`, if all its values name a part. */
export function splitsInTable(table: Table): Split[] | undefined {
  const column = columnsNamed(table, 'split').at(0);
  if (column === undefined) return undefined;
  const split = { train: [] as number[], validation: [] as number[], test: [] as number[] };
  for (const [row, cells] of table.rows.entries()) {
    const text = cells[column].trim().toLowerCase();
    const part = PART_NAMES.get(text);
    if (part) split[part].push(row);
    else if (!UNASSIGNED.test(text)) return undefined;
  }
  return split.train.length > 0 ? [split] : undefined;
}

/** Whether a target's numbers are the names of classes: if the user says so, or its name does. */
const namesClasses = (name: string, { targetType }: ReadOptions): boolean =>
  targetType ? targetType === 'class' : /^(label|class)$/i.test(name.trim());

/** A target's value in each row, with whole numbers as names where they stand for classes. */
export function targetReader(
  table: Table,
  { name, column }: ChosenTargets['targets'][number],
  options: ReadOptions,
): (row: number) => Cell {
  const { read } = readColumn(table, column, options);
  const isWhole = table.rows.every((row) => !/[.,]\d*[1-9]/.test(row[column]));
  if (!isWhole || !namesClasses(name, options)) return read;
  return (row) => read(row)?.toString() ?? null;
}
