import type { SequenceDataset } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { fit, type FitOptions } from '@orrery-ml/train';
import { dot, leastSquares } from '../../least-squares.js';
import { mean, range } from '../../statistics.js';
import {
  forecasterOf,
  forecastError,
  readingsOf,
  type Forecaster,
} from '../../tasks/forecast-error.js';
import { graphProperties } from '../../tasks/graph-properties.js';
import { defaultsRecipe, overSeeds, testScore, type Recipe } from '../recipe.js';

const model = 'mp-ssm';

function propertyRecipe(
  target: 'laplacian' | 'distance',
  maxHops: number,
  epochs: number,
  atMost: number,
): Recipe {
  return {
    name: `mp-ssm-${target}`,
    description: `the ${target} task on 2,560 generated graphs, k = ${maxHops}, ${epochs} epochs, seed 0 alone`,
    async run({ registry }) {
      const data = graphProperties(3520, target);
      const rows = range(3520);
      const run = await fit(registry, {
        model,
        data,
        task: 'regression',
        split: {
          train: rows.slice(0, 2560),
          validation: rows.slice(2560, 2880),
          test: rows.slice(2880),
        },
        options: { width: 30, layers: 2, maxHops },
        training: { epochs, learningRate: 3e-3 },
      });
      const tested = data.items.slice(2880);
      const predictions = await run.model.predict({ ...data, items: tested });
      const constant = mean(data.items.slice(0, 2560).flatMap(({ targets }) => [...targets]));
      function logError(predict: (place: number) => number): number {
        let place = 0;
        return Math.log10(
          mean(
            tested.map(({ targets }) =>
              mean([...targets].map((value) => (predict(place++) - value) ** 2)),
            ),
          ),
        );
      }
      return [
        {
          name: 'log10 MSE',
          value: logError((place) => Number(predictions[place].values[target])),
          atMost,
        },
        { name: 'the same of a constant', value: logError(() => constant) },
      ];
    },
  };
}

const WINDOW = 4;

/** Least squares on a node's own last readings, with one set of weights for all nodes. */
function linearForecaster(readings: readonly number[][], steps: readonly number[]): Forecaster {
  const lagsOf = (start: number, node: number): number[] => [
    1,
    ...readings.slice(start - WINDOW, start).map((row) => row[node]),
  ];
  const cases = steps
    .slice(WINDOW)
    .flatMap((start) => readings[start].map((y, node) => ({ x: lagsOf(start, node), y })));
  const weights = leastSquares(cases);
  return (start) => readings[0].map((_, node) => dot(weights, lagsOf(start, node)));
}

/** With loops of weight 1, each step of the recurrence all but averages a node's own past away. */
function withHeavyLoops(data: SequenceDataset, weight: number): SequenceDataset {
  const { graph } = data.schema;
  const edgeWeights = graph?.edges.map(([from, to]) => (from === to ? weight : 1));
  return { ...data, schema: { ...data.schema, graph: graph && { ...graph, edgeWeights } } };
}

const chickenpox: Recipe = {
  name: 'mp-ssm-chickenpox',
  description: "next week's cases in 20 counties from the last four, tested on the last tenth",
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('chickenpox/chickenpox.json'), {
      kind: 'sequence',
    });
    const readings = readingsOf(data);
    const steps = range(readings.length);
    const testStart = readings.length - Math.round(readings.length / 10);
    const errorOf = (forecast: Forecaster): number =>
      forecastError(readings, steps.slice(testStart), 1, forecast);
    const errorWith =
      (given: SequenceDataset, options: FitOptions['options'], learningRate: number) =>
      async (seed: number): Promise<number> => {
        const run = await fit(registry, {
          model,
          data: given,
          seed,
          forecast: { window: WINDOW },
          options: { width: 32, normPlacement: 'none', ...options },
          training: { epochs: 30, learningRate },
        });
        return errorOf(await forecasterOf(run.model, given));
      };
    return [
      await overSeeds(
        'test MSE',
        { atMost: 0.93 },
        errorWith(data, { layers: 1, form: 'diagonal' }, 5e-3),
      ),
      await overSeeds(
        'with self-loops of weight 30',
        {},
        errorWith(withHeavyLoops(data, 30), { layers: 2 }, 3e-3),
      ),
      {
        name: 'linear on four lags',
        value: errorOf(linearForecaster(readings, steps.slice(0, testStart))),
      },
      { name: 'zero', value: errorOf(() => readings[0].map(() => 0)) },
    ];
  },
};

const minesweeper: Recipe = {
  name: 'mp-ssm-minesweeper',
  description: 'the mines of Minesweeper on split 0, seed 0 alone',
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('minesweeper/minesweeper.npz'));
    const request = {
      model,
      data,
      split: 'given:0' as const,
      options: { width: 32, layers: 6, maxHops: 2, normPlacement: 'pre' },
      training: { epochs: 300 },
    };
    return [await testScore(registry, request, 'auc', { atLeast: 0.91 }, 'test auc', [0])];
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe(model, 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe(model, 'NCI1', 50, 'accuracy', { atLeast: 0.76 }),
  propertyRecipe('laplacian', 5, 60, -0.6),
  propertyRecipe('distance', 10, 80, 0.88),
  chickenpox,
  minesweeper,
];
