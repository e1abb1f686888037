import { tableDataset, type Registry, type TableDatasetOptions } from '@orrery-ml/core';
import { fit, type FitOptions, type TrainedModel } from '@orrery-ml/train';
import { range } from '../statistics.js';
import type { Row } from '../tasks/tables/forecast.js';
import { overSeeds } from './recipe.js';

export type TableRun = Omit<FitOptions, 'data' | 'split'> & {
  readonly keys?: TableDatasetOptions;
  /** They pick the epoch. Without them, it is the last. */
  readonly validation?: readonly Row[];
};

/** Trains on all these rows. */
export async function trainOn(
  registry: Registry,
  rows: readonly Row[],
  run: TableRun,
): Promise<TrainedModel> {
  const { keys, validation = [], ...request } = run;
  const data = tableDataset([...rows, ...validation], { ...keys, target: 'y' });
  const split = { train: range(rows.length), validation: data.rows.slice(rows.length), test: [] };
  const { model, stop } = await fit(registry, { ...request, data, split });
  if (stop.reason === 'non-finite') throw new Error(stop.message);
  return model;
}

/** For each named measurement of one run for each seed, a function that gives it by seed. */
export function measuredOnce<Results>(
  run: (seed: number) => Promise<Results>,
): (name: keyof Results) => (seed: number) => Promise<number> {
  const runs = new Map<number, Promise<Results>>();
  return (name) => async (seed) => {
    if (!runs.has(seed)) runs.set(seed, run(seed));
    return ((await runs.get(seed)) as Results)[name] as number;
  };
}

/** The figure of seed 0 alone. */
export const firstSeed: typeof overSeeds = (name, bound, measure) =>
  overSeeds(name, bound, measure, [0]);
