import type { Registry, TableRow } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { mean } from '../../statistics.js';
import type { Row } from './forecast.js';

/** A file's rows, with its targets as the list `y` and its other columns by name. */
export async function readRows(
  registry: Registry,
  path: string,
  target?: readonly string[],
): Promise<Row[]> {
  const { items, schema } = await readDataset(registry, path, { kind: 'table', target });
  return items.map(({ covariates, targets }) => ({
    ...Object.fromEntries(
      schema.columns.map(({ name, levels }, i) => {
        const cell = levels?.[covariates[i]] ?? covariates[i];
        return [name, i === schema.id ? Number(cell) : cell];
      }),
    ),
    y: Array.from(targets, (value) => (Number.isNaN(value) ? null : value)),
  }));
}

const LIVER_TESTS = ['bili', 'chol', 'albumin', 'alk.phos', 'ast', 'platelet', 'protime'];

/** The logarithms of seven blood tests at each visit. */
export async function readPbcseq(registry: Registry, path: string): Promise<Row[]> {
  const rows = await readRows(registry, path, LIVER_TESTS);
  return rows.map((row) => ({ ...row, y: row.y.map((value) => value && Math.log(value)) }));
}

/** Ventilation is only ever recorded as 1, and the weight is mostly told once. */
const UNUSED = ['MechVent', 'Weight'];

/** A row for each hour of a stay that has any reading, with the mean of each of 35 variables. Stays are numbered from 0. */
export async function readPhysionet(registry: Registry, path: string): Promise<Row[]> {
  const { items, schema, targets } = await readDataset(registry, path, { kind: 'table' });
  const names = targets.map(({ name }) => name);
  const used = names
    .filter((name) => !UNUSED.includes(name))
    .sort()
    .map((name) => names.indexOf(name));
  const covariate = ({ covariates }: TableRow, name: string): number | null => {
    const at = schema.columns.findIndex((column) => column.name === name);
    const { levels } = schema.columns[at];
    if (Number.isNaN(covariates[at])) return null;
    return levels && at !== schema.id ? Number(levels[covariates[at]]) : covariates[at];
  };
  const hours = new Map<string, TableRow[]>();
  const hourOf = (row: TableRow): number => Math.min(Math.floor(covariate(row, 'hours') ?? 0), 47);
  for (const row of items.filter((each) => used.some((at) => each.targets[at] >= 0))) {
    const key = [covariate(row, 'RecordID'), hourOf(row)].join();
    hours.set(key, [...(hours.get(key) ?? []), row]);
  }
  return [...hours.values()].map((rows) => ({
    id: covariate(rows[0], 'RecordID'),
    hour: hourOf(rows[0]),
    unit: covariate(rows[0], 'ICUType'),
    gender: covariate(rows[0], 'Gender'),
    y: used.map((at) => {
      const values = rows.map((row) => row.targets[at]).filter((value) => value >= 0);
      return values.length > 0 ? mean(values) : null;
    }),
  }));
}
