import { cycleCounting } from '../../tasks/cycle-counting.js';
import { defaultsRecipe, testScore, type Recipe } from '../recipe.js';

const model = 'pst';

function counting(length: number): Recipe {
  return {
    name: `pst-${length}-cycles`,
    description: `3 layers of pst count the ${length}-cycles through each node, 15 epochs, seed 0 alone`,
    async run({ registry }) {
      const options = { layers: 3, width: 16, sizeExponent: 0.925 };
      const training = { epochs: 15, batchSize: 8, learningRate: 3e-3, loss: 'absolute' } as const;
      const request = { ...cycleCounting({ length }), model, options, training };
      return [
        await testScore(registry, request, 'mae', { atMost: 0.1 }, 'normalised test MAE', [0]),
      ];
    },
  };
}

export const recipes: Recipe[] = [
  defaultsRecipe(model, 'esol', 100, 'rmse', { atMost: 0.75 }, [0]),
  defaultsRecipe(model, 'NCI1', 50, 'accuracy', { atLeast: 0.76 }, [0]),
  counting(3),
  counting(4),
];
