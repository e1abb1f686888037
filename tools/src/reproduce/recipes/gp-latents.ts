// The recipes of gplvm, mgpvae and nngpvae.
import { GplvmNetwork } from '@orrery-ml/gp-suite/gplvm';
import { matrixProduct, symmetricEigen } from '@orrery-ml/math';
import { median, range, rounded } from '../../statistics.js';
import { readRows } from '../../tasks/tables/clinical.js';
import {
  blanked,
  columnMeanError,
  columnMeans,
  coverage,
  squaredError,
  valuesOf,
} from '../../tasks/tables/forecast.js';
import type { Forecast, Row } from '../../tasks/tables/forecast.js';
import { interpolated, maternSeries } from '../../tasks/tables/generated.js';
import { overSeeds, type Bound, type Recipe } from '../recipe.js';
import { firstSeed, measuredOnce, trainOn, type TableRun } from '../table-runs.js';

/** The RMSE of the asked rows' projections on the first principal components of the shown ones. */
function principalError({ shown, asked }: Forecast, count: number): number {
  const means = columnMeans(shown);
  const width = means.length;
  const centred = (rows: readonly Row[]): Float64Array =>
    new Float64Array(rows.flatMap(({ y }) => y.map((value, i) => Number(value) - means[i])));
  const { vectors } = symmetricEigen(
    matrixProduct(centred(shown), centred(shown), [width, shown.length, width], 'left'),
    width,
  );
  const rest = matrixProduct(
    centred(asked),
    vectors,
    [asked.length, width, width - count],
    'right',
  );
  return Math.sqrt(rest.reduce((sum, value) => sum + value ** 2, 0) / (asked.length * width));
}

function gplvmRecipe(
  name: string,
  path: string,
  run: Pick<TableRun, 'options' | 'training'>,
  atMost: number,
  relevant: Bound,
): Recipe {
  return {
    name: `gplvm-${name}`,
    description: `gplvm on ${path}, with every fifth row placed and decoded afterwards`,
    async run({ registry, folder }) {
      const rows = await readRows(registry, folder.path(path));
      const split = {
        shown: rows.filter((_, i) => i % 5 > 0),
        asked: rows.filter((_, i) => i % 5 === 0),
      };
      const measure = measuredOnce(async (seed) => {
        const training = { learningRate: 1e-2, schedule: 'constant', ...run.training } as const;
        const model = await trainOn(registry, split.shown, {
          model: 'gplvm',
          options: { ...run.options, standardize: false },
          training,
          seed,
        });
        const relevances = model.network instanceof GplvmNetwork ? model.network.relevances() : [];
        return {
          rmse: Math.sqrt(squaredError(split.asked, valuesOf(await model.predict(split.asked)))),
          relevant: relevances.filter((each) => each > Math.max(...relevances) / 5).length,
        };
      });
      return [
        await overSeeds('test RMSE', { atMost }, measure('rmse')),
        await overSeeds('relevant dimensions', relevant, measure('relevant')),
        { name: 'RMSE of three principal components', value: principalError(split, 3) },
        {
          name: 'RMSE of as many as there are latents',
          value: principalError(split, run.options?.latents as number),
        },
      ];
    },
  };
}

const SMALL_NETWORKS = {
  latents: 2,
  hidden: [32],
  decoderHidden: [16],
  length: 10,
  standardize: false,
};

function seriesRecipe(
  model: string,
  run: Pick<TableRun, 'training'>,
  ratio: Bound,
  covered: Bound,
): Recipe {
  return {
    name: `${model}-series`,
    description: `${model} on the dropped frames of 100 new Matérn series, after training on 320, seed 0 alone`,
    async run({ registry }) {
      const series = maternSeries();
      const [training, test] = [series.slice(0, 320).flat(), series.slice(320).flat()];
      const [shown, given] = [training, test].map((frames) =>
        frames.filter(({ isKept }) => isKept).map(({ row }) => row),
      );
      const dropped = test.filter(({ isKept }) => !isKept);
      const [noisy, clean] = [
        dropped.map(({ row }) => row),
        dropped.map((frame) => ({ y: frame.clean })),
      ];
      const baseline = Math.sqrt(squaredError(clean, series.slice(320).flatMap(interpolated)));
      const measure = measuredOnce(async (seed) => {
        const trained = await trainOn(registry, shown, {
          model,
          options: SMALL_NETWORKS,
          keys: { id: 'id', time: 't' },
          ...run,
          seed,
        });
        const predictions = (
          await trained.predict([...blanked(noisy), ...given], { coverage: 0.95 })
        ).slice(0, noisy.length);
        const rmse = Math.sqrt(squaredError(clean, valuesOf(predictions)));
        return { rmse, ratio: rmse / baseline, coverage: coverage(noisy, predictions) };
      });
      return [
        await firstSeed('RMSE', {}, measure('rmse')),
        { name: 'RMSE of linear interpolation', value: baseline },
        await firstSeed('their ratio', ratio, measure('ratio')),
        await firstSeed('coverage of 95% intervals', covered, measure('coverage')),
      ];
    },
  };
}

const jura: Recipe = {
  name: 'nngpvae-jura',
  description:
    'nngpvae finds cadmium from nickel and zinc at 100 of the 359 sites of Jura, ten seeds',
  async run({ registry, folder }) {
    const read = (part: string): Promise<Row[]> =>
      readRows(registry, folder.path(`jura/${part}.dat`), ['Ni', 'Zn', 'Cd']);
    const [known, sites] = [await read('prediction'), await read('validation')];
    const given = sites.map((row) => ({ ...row, y: row.y.with(2, null) }));
    const asked = sites.map(({ y }) => ({ y: [null, null, y[2]] }));
    const kernel = { inputs: ['Xloc', 'Yloc'], kernel: 'se', length: 0.1, learnKernel: false };
    const options = { ...kernel, latents: 2, hidden: [20], decoderHidden: [20] };
    const training = {
      epochs: 300,
      batchSize: 100,
      learningRate: 1e-3,
      schedule: 'constant',
    } as const;
    const errors: number[] = [];
    for (const seed of range(10)) {
      const model = await trainOn(registry, [...known, ...given], {
        model: 'nngpvae',
        options,
        training,
        seed,
      });
      errors.push(Math.sqrt(squaredError(asked, valuesOf(await model.impute(given)))));
    }
    return [
      {
        name: 'median RMSE',
        value: median(errors),
        atMost: 0.65,
        detail: `seeds: ${errors.map(rounded).join(', ')}`,
      },
      { name: 'best RMSE', value: Math.min(...errors), atMost: 0.6 },
      {
        name: 'RMSE of the column mean',
        value: Math.sqrt(columnMeanError({ shown: known, asked })),
      },
    ];
  },
};

export const recipes: Recipe[] = [
  gplvmRecipe(
    'oil',
    'oil-flow/DataTrn.txt',
    { options: { latents: 10, inducing: 25 }, training: { epochs: 1250 } },
    0.09,
    { atMost: 4 },
  ),
  gplvmRecipe(
    'qpcr',
    'guo-qpcr/guo_qpcr.csv',
    { options: { latents: 11, inducing: 40 }, training: { epochs: 750 } },
    0.55,
    {},
  ),
  seriesRecipe(
    'mgpvae',
    { training: { epochs: 100 } },
    { atMost: 0.93 },
    { atLeast: 0.9, atMost: 0.98 },
  ),
  seriesRecipe('nngpvae', { training: { epochs: 20 } }, { atMost: 1 }, {}),
  jura,
];
