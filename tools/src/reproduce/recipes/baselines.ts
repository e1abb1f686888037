import { readDataset } from '@orrery-ml/data/node';
import type { Metrics } from '@orrery-ml/train';
import type { DatasetName } from '../../datasets.js';
import { defaultsRecipe, testScore, type Bound, type Recipe } from '../recipe.js';

const cora: Recipe = {
  name: 'gcn-cora',
  description: 'gcn with default options on Cora and its public split',
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('cora'));
    return [await testScore(registry, { model: 'gcn', data }, 'accuracy', { atLeast: 0.8 })];
  },
};

/** Layers from three papers in one network, each with its defaults. */
function mixedStack(
  dataset: DatasetName,
  epochs: number,
  metric: keyof Metrics,
  bound: Bound,
): Recipe {
  return {
    name: `stack-${dataset.toLowerCase()}`,
    description: `gred, gssc and sat in one stack on ${dataset}, ${epochs} epochs, seed 0 alone`,
    async run({ registry, folder }) {
      const data = await folder.read(dataset);
      const options = { layers: [{ layer: 'gred' }, { layer: 'gssc' }, { layer: 'sat' }] };
      const request = {
        model: 'stack',
        options,
        data,
        split: folder.split(dataset, data),
        training: { epochs },
      };
      return [await testScore(registry, request, metric, bound, `test ${metric}`, [0])];
    },
  };
}

export const recipes: Recipe[] = [
  defaultsRecipe('gin', 'esol', 100, 'rmse', { atMost: 0.72 }),
  defaultsRecipe('gin', 'NCI1', 50, 'accuracy', { atLeast: 0.77 }),
  cora,
  mixedStack('esol', 100, 'rmse', { atMost: 0.75 }),
  mixedStack('NCI1', 50, 'accuracy', { atLeast: 0.76 }),
];
