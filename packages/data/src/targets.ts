import type { ReadOptions, Split } from '@orrery-ml/core';
import { columnsNamed, findColumn, type Table } from './table.js';

const USUAL_TARGET = /^(label|target|y)$/i;
const IDENTIFIER = /^(|id|name|title|index|split)$/i;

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
  const usual = choices.filter((name) => USUAL_TARGET.test(name));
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
    else if (text !== '') return undefined;
  }
  return split.train.length > 0 ? [split] : undefined;
}
