import { readFileSync } from 'node:fs';
import type { GraphDataset, Registry, Split } from '@orrery-ml/core';
import { treeSignatures } from '@orrery-ml/dag-mlp';
import { readDataset } from '@orrery-ml/data/node';
import { fit, type FitOptions } from '@orrery-ml/train';
import { mean, range, rounded } from '../../statistics.js';
import { defaultsRecipe, overSeeds } from '../recipe.js';
import type { Figure, Recipe, RecipeContext } from '../recipe.js';

type Request = Omit<FitOptions, 'split'>;
type Folds = readonly FitOptions['split'][];

const read = (
  { registry, folder }: RecipeContext,
  path: string,
  format?: string,
): Promise<GraphDataset> =>
  readDataset(registry, folder.path(path), { kind: 'graph', target: 'label', format });

/** The mean test accuracy over the folds. */
async function crossValidate(registry: Registry, request: Request, folds: Folds): Promise<number> {
  const scores: number[] = [];
  for (const split of folds) {
    const run = await fit(registry, { ...request, split });
    run.model.dispose();
    scores.push(run.test.accuracy ?? NaN);
  }
  console.error(`    folds: ${scores.map(rounded).join(', ')}`);
  return Number(mean(scores).toFixed(10)); // the mean of equal scores must not pass them
}

function dagMlpScore(
  registry: Registry,
  request: Request,
  folds: Folds,
  atLeast: number,
): Promise<Figure> {
  return overSeeds('test accuracy of dag-mlp', { atLeast }, (seed) =>
    crossValidate(registry, { ...request, seed }, folds),
  );
}

/** One seed is enough: no weights let it tell these graphs apart. */
async function ginScore(
  registry: Registry,
  request: Request,
  folds: Folds,
  atMost: number,
): Promise<Figure> {
  return {
    name: 'test accuracy of gin',
    value: await crossValidate(registry, request, folds),
    atMost,
  };
}

const synthetic = { model: 'dag-mlp', preset: 'paper-synthetic' };
/** As deep as the synthetic preset, and trained in the same way. */
const gin = {
  model: 'gin',
  options: { layers: 6 },
  training: { epochs: 200, schedule: 'constant', monitor: 'accuracy' },
} as const;

/** Each index file has a line of graph numbers for each fold. */
function cslFolds({ folder }: RecipeContext): Split[] {
  const [train, validation, test] = ['train', 'val', 'test'].map((part) =>
    readFileSync(folder.path(`csl/CSL_${part}.index`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(',').map(Number)),
  );
  return train.map((rows, i) => ({ train: rows, validation: validation[i], test: test[i] }));
}

const csl: Recipe = {
  name: 'dag-mlp-csl',
  description: 'dag-mlp and gin on CSL, over its five folds',
  async run(context) {
    const { registry } = context;
    const problem = { data: await read(context, 'csl/csl.jsonl'), task: 'multiclass' } as const;
    const folds = cslFolds(context);
    return [
      await dagMlpScore(registry, { ...synthetic, ...problem }, folds, 1),
      await ginScore(registry, { ...gin, ...problem }, folds, 0.1),
    ];
  },
};

const EXP = 'exp/GRAPHSAT.txt';

/** Four folds that keep each pair together. A tenth of the pairs outside the test fold validate. */
function expFolds({ rows }: GraphDataset): Split[] {
  const pairOf = (row: number): number => Math.floor(row / 2);
  return range(4).map((fold) => {
    const rest = rows.filter((row) => pairOf(row) % 4 !== fold);
    return {
      train: rest.filter((_, i) => pairOf(i) % 10 !== 0),
      validation: rest.filter((_, i) => pairOf(i) % 10 === 0),
      test: rows.filter((row) => pairOf(row) % 4 === fold),
    };
  });
}

/** Fewer than the preset's 200, to keep the run short: validation accuracy is full within ten. */
const EXP_EPOCHS = 25;

const exp: Recipe = {
  name: 'dag-mlp-exp',
  description: 'dag-mlp and gin on EXP, over four folds',
  async run(context) {
    const { registry } = context;
    const data = await read(context, EXP, 'exp');
    const folds = expFolds(data);
    const training = { ...gin.training, epochs: EXP_EPOCHS };
    return [
      await dagMlpScore(registry, { ...synthetic, data, training }, folds, 0.99),
      await ginScore(registry, { ...gin, data, training }, folds, 0.52),
    ];
  },
};

const expPairs: Recipe = {
  name: 'dag-mlp-exp-pairs',
  description: "the height from which exact tree signatures separate EXP's 600 pairs",
  async run(context) {
    const { items } = await read(context, EXP, 'exp');
    return [0, 1].flatMap((redundancy) =>
      [1, 2, 3, 4, 5, 6].map((layers) => {
        const signatures = treeSignatures(items, { layers, redundancy });
        const pairs = range(items.length / 2);
        const expected = layers >= 3 + redundancy ? 600 : 0;
        return {
          name: `pairs separated at k = ${redundancy}, L = ${layers}:`,
          value: pairs.filter((i) => signatures[2 * i] !== signatures[2 * i + 1]).length,
          atLeast: expected,
          atMost: expected,
        };
      }),
    );
  },
};

const texas: Recipe = {
  name: 'dag-mlp-texas',
  description: 'dag-mlp with a smaller, more penalised node preset on texas, over the ten splits',
  async run(context) {
    const data = await read(context, 'texas/texas.npz');
    // Chosen on validation data, where the preset as it stands scores far lower.
    const options = { width: 64, layers: 1, inputLayers: 1, readout: 'concat', l2: 0.02 };
    const training = { learningRate: 5e-3, epochs: 80 };
    const request = { model: 'dag-mlp', preset: 'paper-node', data, options, training };
    const folds = range(10).map((fold) => `given:${fold}` as const);
    return [await dagMlpScore(context.registry, request, folds, 0.82)];
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe('dag-mlp', 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe('dag-mlp', 'NCI1', 50, 'accuracy', { atLeast: 0.76 }),
  csl,
  exp,
  expPairs,
  texas,
];
