import { readDataset } from '@orrery-ml/data/node';
import { cycleCounting } from '../../tasks/cycle-counting.js';
import { consecutivePairs, separatedPairs } from '../../tasks/separation.js';
import { defaultsRecipe, testScore, type Recipe } from '../recipe.js';

const model = 'hod-gnn';

function counting(length: number, atMost: number): Recipe {
  return {
    name: `hod-gnn-${length}-cycles`,
    description: `hod-gnn counts the ${length}-cycles through each node of 5,000 generated graphs`,
    async run({ registry }) {
      const options = { baseLayers: 6, baseWidth: 8, layers: 3, width: 64 };
      const training = { epochs: 100, batchSize: 32, loss: 'absolute' } as const;
      const request = { ...cycleCounting({ length }), model, options, training };
      return [await testScore(registry, request, 'mae', { atMost }, 'normalised test MAE')];
    },
  };
}

const brec: Recipe = {
  name: 'hod-gnn-brec',
  description: "hod-gnn, untrained and with default options, on BREC's 50 simple regular pairs",
  async run({ registry, folder }) {
    const data = await readDataset(registry, folder.path('brec/regular.g6'), { kind: 'graph' });
    const pairs = consecutivePairs(data);
    const { separated, noise } = await separatedPairs(registry, model, {}, data, pairs);
    return [
      { name: 'pairs separated', value: separated, atLeast: 47, detail: `of ${pairs.length}` },
      { name: 'graphs separated from their own relabelled copies', value: noise, atMost: 0 },
    ];
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe(model, 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe(model, 'NCI1', 50, 'accuracy', { atLeast: 0.76 }),
  counting(3, 0.02),
  counting(4, 0.05),
  brec,
];
