import type { SequenceDataset } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { fit, type FitOptions } from '@orrery-ml/train';
import { MNIST_TRAINING, readMnist } from '../../mnist.js';
import { mean, range } from '../../statistics.js';
import { delayError } from '../../tasks/delay.js';
import {
  forecasterOf,
  forecastError,
  readingsOf,
  type Forecaster,
} from '../../tasks/forecast-error.js';
import { testScore, type Recipe } from '../recipe.js';

const model = 'lssl';

const delay: Recipe = {
  name: 'lssl-delay',
  description: 'recalling a signal 200 steps later, with one frozen system of order 64',
  run() {
    const errorAt = delayError(0.005);
    return Promise.resolve([
      { name: 'RMSE', value: errorAt(1, 1), atMost: 0.03 },
      { name: 'at half the rate, with Δ doubled', value: errorAt(2, 2), atMost: 0.05 },
      { name: 'at half the rate, with Δ as it was', value: errorAt(2, 1) },
      { name: 'with Δ = 0.1', value: delayError(0.1)(1, 1) },
    ]);
  },
};

function archiveRecipe(name: string, atLeast: number): Recipe {
  return {
    name: `lssl-${name.toLowerCase()}`,
    description: `lssl with default options on ${name} and its published split, the last epoch`,
    async run({ registry, folder }) {
      const data = await readDataset(registry, folder.path(name));
      return [await testScore(registry, { model, data }, 'accuracy', { atLeast })];
    },
  };
}

/** The first `count` training images, of which the last tenth validates, and all the test images. */
function mnistSplit({ rows }: SequenceDataset, count: number): FitOptions['split'] {
  const train = 0.9 * count;
  return {
    train: rows.slice(0, train),
    validation: rows.slice(train, count),
    test: rows.slice(MNIST_TRAINING),
  };
}

const mnist: Recipe = {
  name: 'lssl-mnist',
  description: 'MNIST pixel by pixel: 4 layers, H = N = 32, 3 epochs, seed 0 alone',
  async run({ registry }) {
    const data = await readMnist(registry);
    const request = {
      model,
      data,
      split: mnistSplit(data, MNIST_TRAINING),
      options: { width: 32, stateWidth: 32, minStep: 0.003, maxStep: 0.3 },
      training: { epochs: 3, batchSize: 16, learningRate: 0.01, warmupShare: 0.03 },
    };
    return [
      await testScore(registry, request, 'accuracy', { atLeast: 0.97 }, 'test accuracy', [0]),
    ];
  },
};

/** The pixels in the order of their ten bits reversed, which parts all neighbours. */
function permuted(data: SequenceDataset): SequenceDataset {
  const reversed = (index: number): number =>
    range(10).reduce((bits, bit) => 2 * bits + ((index >> bit) & 1), 0);
  const order = range(1024)
    .map(reversed)
    .filter((pixel) => pixel < data.items[0].length);
  const items = data.items.map((image) => {
    const real = image.features.real.map((_, step, pixels) => pixels[order[step]]);
    return { ...image, features: { ...image.features, real } };
  });
  return { ...data, schema: { steps: data.schema.steps }, items };
}

const permutedMnist: Recipe = {
  name: 'lssl-permuted-mnist',
  description: 'permuted MNIST on 10,000 images: LegS against a random A, seed 0 alone',
  async run({ registry }) {
    const data = permuted(await readMnist(registry));
    async function accuracyFrom(initialization: string): Promise<number> {
      const run = await fit(registry, {
        model,
        data,
        split: mnistSplit(data, 10_000),
        options: { width: 32, stateWidth: 32, initialization, minStep: 0.001 },
        training: { epochs: 3, batchSize: 50, learningRate: 0.004 },
      });
      return run.test.accuracy ?? NaN;
    }
    const [legs, random] = [await accuracyFrom('legs'), await accuracyFrom('random')];
    return [
      { name: 'test accuracy with LegS', value: legs },
      { name: 'with a random A', value: random },
      { name: 'the lead of LegS', value: legs - random, atLeast: 1e-4 },
    ];
  },
};

const DAY = 24;

const etth1: Recipe = {
  name: 'lssl-etth1',
  description:
    "the next 24 hours of ETTh1's seven series from the last 192, tested on the last fifth, seed 0 alone",
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('ett/ETTh1.csv.gz'), { kind: 'sequence' });
    const readings = readingsOf(data);
    const steps = range(readings.length);
    const [validationStart, testStart] = [0.7, 0.8].map((share) =>
      Math.round(share * steps.length),
    );
    const split = {
      train: steps.slice(0, validationStart),
      validation: steps.slice(validationStart, testStart),
      test: steps.slice(testStart),
    };
    const run = await fit(registry, {
      model,
      data,
      split,
      forecast: { window: 8 * DAY, horizon: DAY },
      options: { width: 16, layers: 2, perChannel: true },
      training: { epochs: 3 },
    });
    const lastDay: Forecaster = (start) => readings.slice(start - DAY, start).flat();
    const forecasters = [await forecasterOf(run.model, data), lastDay];
    const deviations = readings[0].map((_, channel) => {
      const values = split.train.map((step) => readings[step][channel]);
      const centre = mean(values);
      return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
    });
    const scale = (values: readonly number[]): number[] =>
      values.map((value, i) => value / deviations[i % deviations.length]);
    const raw = forecasters.map((forecast) => forecastError(readings, split.test, DAY, forecast));
    const scaled = forecasters.map((forecast) =>
      forecastError(readings.map(scale), split.test, DAY, (start) => scale(forecast(start))),
    );
    return [
      { name: 'standardised test MSE', value: scaled[0] },
      { name: 'the same of repeating the last day', value: scaled[1] },
      { name: 'their ratio', value: scaled[0] / scaled[1], atMost: 0.9 },
      { name: 'the ratio in original units', value: raw[0] / raw[1], atMost: 0.9 },
    ];
  },
};

export const recipes: Recipe[] = [
  delay,
  archiveRecipe('GunPoint', 0.93),
  archiveRecipe('JapaneseVowels', 0.95),
  archiveRecipe('BasicMotions', 0.95),
  mnist,
  permutedMnist,
  etth1,
];
