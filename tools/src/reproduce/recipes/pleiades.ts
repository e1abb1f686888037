import { Rng, type EventDataset } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { PleiadesEventNetwork, type PleiadesOptions } from '@orrery-ml/pleiades';
import { fit, latencyCurve, type FitOptions, type Metrics } from '@orrery-ml/train';
import { median, rounded } from '../../statistics.js';
import { blobScores, nearestImageAccuracy } from '../../tasks/event-baselines.js';
import { movingDots } from '../../tasks/moving-dot.js';
import { shapesToDetect, shapesToTrack } from '../../tasks/moving-shapes.js';
import { SEEDS, testScore, type Figure, type Recipe } from '../recipe.js';

/** Pairs of middle and output channels. */
const blocksOf = (...widths: number[]): [number, number][] =>
  widths.flatMap((width, i) => (i % 2 === 0 ? [[width, widths[i + 1]] as [number, number]] : []));

const showValidation: FitOptions['onProgress'] = (event) => {
  if (event.type !== 'epoch') return;
  const scores = Object.entries<number>({ ...event.validation });
  const shown = scores.map(([name, value]) => `${name} ${rounded(value)}`).join(', ');
  console.error(`  epoch ${event.epoch}, validation: ${shown}`);
};

const movingDot: Recipe = {
  name: 'pleiades-dot',
  description: 'two full pleiades blocks on a moving dot, trained at 10 ms and resampled',
  async run({ registry }) {
    const [data, test] = [movingDots(400, 'train'), movingDots(200, 'test')];
    const request = {
      model: 'pleiades',
      data,
      split: { train: data.rows, validation: [], test: [] },
      options: { blocks: blocksOf(8, 16, 16, 32), filter: 'majority' } satisfies PleiadesOptions,
      training: { epochs: 20, batchSize: 16, learningRate: 3e-3, groups: [] },
    };
    const scores = new Map([10, 5, 20].map((binSize) => [binSize, [] as number[]]));
    for (const seed of SEEDS) {
      const { model } = await fit(registry, { ...request, seed });
      for (const [binSize, values] of scores)
        values.push((await model.adjusted({ binSize }).evaluate(test)).accuracy ?? NaN);
    }
    return [
      ...Array.from(scores, ([binSize, values]): Figure => ({
        name: `test accuracy at ${binSize} ms`,
        value: median(values),
        atLeast: binSize === 10 ? 0.95 : 0.9,
        detail: `seeds: ${values.map(rounded).join(', ')}`,
      })),
      { name: 'nearest image of counts', value: nearestImageAccuracy(data, test) },
    ];
  },
};

const nmnist: Recipe = {
  name: 'pleiades-nmnist',
  description: 'a narrow pleiades classifier on 1,000 N-MNIST recordings, seed 0 alone',
  async run({ registry, folder }) {
    const read = (part: string): Promise<EventDataset> =>
      readDataset(registry, folder.path(`nmnist/${part}`), { kind: 'events' });
    const [data, test] = [await read('Train'), await read('Test')];
    const options: PleiadesOptions = {
      blocks: blocksOf(8, 16, 16, 32, 32, 48, 48, 64, 64, 64),
      padding: 'causal',
      rotation: 10,
      shift: 0.05,
      scale: 1.1,
    };
    const training = { epochs: 16, batchSize: 8, learningRate: 5e-3, monitor: 'loss' } as const;
    const request = { model: 'pleiades', data, test, options, training };
    const run = await fit(registry, { ...request, onProgress: showValidation });
    const curve = await latencyCurve(run.model, test);
    return [
      // Above 90%, of 100 recordings.
      { name: 'test accuracy', value: run.test.accuracy ?? NaN, atLeast: 0.91 },
      ...curve
        .filter(({ milliseconds }) => [50, 100, 200].includes(milliseconds))
        .map(({ milliseconds, accuracy }) => ({
          name: `after ${milliseconds} ms`,
          value: accuracy,
        })),
      { name: 'nearest image of counts', value: nearestImageAccuracy(data, test) },
    ];
  },
};

interface ShapesTask {
  readonly generate: typeof shapesToTrack;
  readonly options: PleiadesOptions;
  readonly epochs: number;
  readonly metric: keyof Metrics;
  readonly atLeast: number;
  readonly seeds: readonly number[];
}

const [TRAINING_CLIPS, VALIDATION_CLIPS, TEST_CLIPS] = [600, 20, 100];

function onShapes(role: string, task: ShapesTask): Recipe {
  const { generate, epochs, metric, atLeast, seeds } = task;
  return {
    name: `pleiades-${role}`,
    description: `a narrow pleiades ${role} on generated moving shapes, ${epochs} epochs${seeds.length === 1 ? ', seed 0 alone' : ''}`,
    async run({ registry }) {
      const data = generate(VALIDATION_CLIPS + TRAINING_CLIPS, 'train');
      const test = generate(TEST_CLIPS, 'test');
      const [validation, train] = [
        data.rows.slice(0, VALIDATION_CLIPS),
        data.rows.slice(VALIDATION_CLIPS),
      ];
      const request = {
        model: 'pleiades',
        data,
        test,
        split: { train, validation, test: [] },
        options: { kernelSize: 5, degree: 3, padding: 'causal', flip: 'both', ...task.options },
        training: { epochs, batchSize: 4, learningRate: 0.01 },
        onProgress: showValidation,
      };
      return [
        await testScore(registry, request, metric, { atLeast }, `test ${metric}`, seeds),
        { name: `${metric} of a blob finder`, value: (await blobScores(test))[metric] ?? NaN },
      ];
    },
  };
}

const size: Recipe = {
  name: 'pleiades-size',
  description: "the parameters of the paper's classifier for ten classes",
  run() {
    const sensor = { width: 128, height: 128 };
    const network = new PleiadesEventNetwork(
      {},
      { kind: 'events', sensor, task: 'multiclass', level: 'recording', outputs: 10 },
      new Rng(0),
    );
    const value = network.parameterCount();
    return Promise.resolve([{ name: 'parameters', value, atLeast: 191_610, atMost: 191_610 }]);
  },
};

export const recipes: Recipe[] = [
  movingDot,
  nmnist,
  onShapes('tracker', {
    generate: shapesToTrack,
    options: { blocks: blocksOf(8, 16, 16, 32, 32, 32) },
    epochs: 4,
    metric: 'within3',
    atLeast: 0.9,
    seeds: SEEDS,
  }),
  onShapes('detector', {
    generate: shapesToDetect,
    options: { blocks: blocksOf(8, 16, 16, 32), fullBlocks: 2, hourglass: [32, 32] },
    epochs: 4,
    metric: 'ap50',
    atLeast: 0.7,
    seeds: [0],
  }),
  size,
];
