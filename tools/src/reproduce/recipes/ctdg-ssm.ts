import { createRegistry, interactionDataset } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { fit, type LinkProtocol } from '@orrery-ml/train';
import { recencyModel } from '../../recency.js';
import { signedPaths } from '../../tasks/signed-path.js';
import { testScore, type Figure, type Recipe } from '../recipe.js';

const model = 'ctdg-ssm';
const [PATHS, EDGES] = [1000, 20];
const LEAST_GAIN = 0.01;

const path: Recipe = {
  name: 'ctdg-ssm-path',
  description:
    'the sign at the start of a path of 20 edges, with and without topology; seed 0 alone',
  async run({ registry }) {
    const data = interactionDataset(signedPaths(PATHS, EDGES));
    const { rows } = data;
    const split = {
      train: rows.slice(0, 700),
      validation: rows.slice(700, 850),
      test: rows.slice(850),
    };
    const request = {
      model,
      preset: 'paper-path',
      data,
      split,
      training: { monitor: 'loss' },
    } as const;
    const unaware = { ...request, options: { topology: false } };
    return [
      await testScore(registry, request, 'accuracy', { atLeast: 0.95 }, 'test accuracy', [0]),
      await testScore(registry, unaware, 'accuracy', { atMost: 0.6 }, 'without topology', [0]),
    ];
  },
};

const OTHER_PROTOCOLS: LinkProtocol[] = [{ negatives: 'historical' }, { negatives: 'inductive' }];

/** @param knownRecency - The AUC of recency alone against negatives from all destinations, none excluded. */
function linkRecipe(name: string, file: string, knownRecency: number, epochs: number): Recipe {
  return {
    name: `ctdg-ssm-${name}`,
    description: `links of ${name} with default options, ${epochs} epochs, seed 0 alone; beside recency and no memory`,
    async run({ registry, folder }) {
      const data = await readDataset(registry, folder.path(file), { kind: 'interactions' });
      const baselines = createRegistry().use({
        name: 'recency',
        apiVersion: 1,
        models: [recencyModel],
      });
      const recency = await fit(baselines, { model: 'recency', data });
      const run = await fit(registry, { model, data, training: { epochs } });
      const [{ times, rows }] = data.items;
      const from = times[rows.indexOf(run.split.test[0])];
      const { auc = NaN, ap = NaN, mrr = NaN } = run.test;
      const { auc: zeroed = NaN } = await run.model
        .adjusted({ memory: false })
        .evaluate(data, { from });
      const { auc: alone = NaN } = recency.test;
      const figures: Figure[] = [
        {
          name: 'test auc',
          value: auc,
          atLeast: Math.max(knownRecency, Math.ceil(1e4 * alone) / 1e4),
          detail: `ap ${ap.toFixed(4)}, mrr ${mrr.toFixed(4)}; validation auc ${(run.validation.auc ?? NaN).toFixed(4)}`,
        },
        { name: 'recency alone, on the same negatives', value: alone },
        { name: 'the same model with its memory zeroed', value: zeroed },
        { name: 'what the memory adds', value: auc - zeroed, atLeast: LEAST_GAIN },
      ];
      for (const protocol of OTHER_PROTOCOLS) {
        const options = { from, links: { ...protocol, candidates: 1 } };
        const [own, plain] = [
          await run.model.evaluate(data, options),
          await recency.model.evaluate(data, options),
        ];
        figures.push({
          name: `against ${protocol.negatives ?? ''} negatives`,
          value: own.auc ?? NaN,
          detail: `recency alone ${(plain.auc ?? NaN).toFixed(4)}`,
        });
      }
      return figures;
    },
  };
}

export const recipes = [
  path,
  linkRecipe('collegemsg', 'collegemsg/CollegeMsg.txt', 0.906, 10),
  linkRecipe('enron', 'enron/ml_enron.csv.gz', 0.913, 10),
];
