import { readDataset } from '@orrery-ml/data/node';
import { defaultsRecipe, testScore, type Recipe } from '../recipe.js';

const cora: Recipe = {
  name: 'gcn-cora',
  description: 'gcn with default options on Cora and its public split',
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('cora'));
    return [await testScore(registry, { model: 'gcn', data }, 'accuracy', { atLeast: 0.8 })];
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe('gin', 'esol', 100, 'rmse', { atMost: 0.72 }),
  defaultsRecipe('gin', 'NCI1', 50, 'accuracy', { atLeast: 0.77 }),
  cora,
];
