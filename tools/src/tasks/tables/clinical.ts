import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Registry } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { parseTar } from 'nanotar';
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

const DESCRIPTORS = ['RecordID', 'Age', 'Gender', 'Height', 'ICUType', 'Weight'];
/** Ventilation is only ever recorded as 1, and a few lines have no name. */
const UNUSED = ['MechVent', ''];

/** A row for each hour of a stay that has any reading, with the mean of each of 35 variables. Stays are numbered from 0. */
export function readPhysionet(path: string): Row[] {
  const stays = parseTar(gunzipSync(readFileSync(path)))
    .filter(({ name }) => name.endsWith('.txt'))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const variables = new Set<string>();
  const hours = stays.flatMap(({ text }, id) => {
    const descriptors = new Map<string, number>();
    const byHour = new Map<number, Map<string, number[]>>();
    for (const line of text.trim().split('\n').slice(1)) {
      const [time, name, value] = line.split(',');
      if (DESCRIPTORS.includes(name)) descriptors.set(name, Number(value));
      if (DESCRIPTORS.includes(name) || UNUSED.includes(name) || Number(value) < 0) continue;
      const hour = Math.min(parseInt(time), 47);
      const readings = byHour.get(hour) ?? new Map<string, number[]>();
      byHour.set(hour, readings.set(name, [...(readings.get(name) ?? []), Number(value)]));
      variables.add(name);
    }
    const [unit = null, gender = null] = ['ICUType', 'Gender'].map((name) => descriptors.get(name));
    return [...byHour].map(([hour, readings]) => ({
      id,
      hour,
      unit,
      gender: gender === -1 ? null : gender,
      readings,
    }));
  });
  const names = [...variables].sort();
  return hours.map(({ readings, ...covariates }) => ({
    ...covariates,
    y: names.map((name) => (readings.has(name) ? mean(readings.get(name) ?? []) : null)),
  }));
}
