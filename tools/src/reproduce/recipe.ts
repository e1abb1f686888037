import type { Registry } from '@orrery-ml/core';
import { fit, type FitOptions, type Metrics } from '@orrery-ml/train';
import type { DataFolder, DatasetName } from '../datasets.js';
import { median, rounded } from '../statistics.js';

/** A measured value beside what it must reach. Without a bound it is only reported. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** Such as the value for each seed. */
  readonly detail?: string;
}

export interface RecipeContext {
  /** With every plugin of the repository. */
  readonly registry: Registry;
  readonly folder: DataFolder;
}

/** Each file in `recipes/` exports a list of these as `recipes`. */
export interface Recipe {
  readonly name: string;
  readonly description: string;
  run(context: RecipeContext): Promise<Figure[]>;
}

export type Bound = Pick<Figure, 'atLeast' | 'atMost'>;

export const SEEDS = [0, 1, 2];

/** The median of a measurement over the seeds. */
export async function overSeeds(
  name: string,
  bound: Bound,
  measure: (seed: number) => Promise<number>,
  seeds: readonly number[] = SEEDS,
): Promise<Figure> {
  const values: number[] = [];
  for (const seed of seeds) {
    values.push(await measure(seed));
    console.error(`  ${name}, seed ${seed}: ${rounded(values[values.length - 1])}`);
  }
  return {
    name,
    ...bound,
    value: median(values),
    detail: `seeds: ${values.map(rounded).join(', ')}`,
  };
}

/** The median test score of a run over the seeds. */
export function testScore(
  registry: Registry,
  request: FitOptions,
  metric: keyof Metrics,
  bound: Bound,
  name = `test ${metric}`,
  seeds: readonly number[] = SEEDS,
): Promise<Figure> {
  const measure = async (seed: number): Promise<number> => {
    const run = await fit(registry, { ...request, seed });
    run.model.dispose();
    return run.test[metric] ?? NaN;
  };
  return overSeeds(name, bound, measure, seeds);
}

/** A model with its default options on a public dataset and its fixed split. */
export function defaultsRecipe(
  model: string,
  dataset: DatasetName,
  epochs: number,
  metric: keyof Metrics,
  bound: Bound,
  seeds: readonly number[] = SEEDS,
): Recipe {
  return {
    name: `${model}-${dataset.toLowerCase()}`,
    description: `${model} with default options on ${dataset}, ${epochs} epochs${seeds.length === 1 ? `, seed ${seeds[0]} alone` : ''}`,
    async run({ registry, folder }) {
      const data = await folder.read(dataset);
      return [
        await testScore(
          registry,
          { model, data, split: folder.split(dataset, data), training: { epochs } },
          metric,
          bound,
          `test ${metric}`,
          seeds,
        ),
      ];
    },
  };
}
