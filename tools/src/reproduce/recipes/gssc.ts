import { cycleCounting } from '../../tasks/cycle-counting.js';
import { defaultsRecipe, testScore, type Bound, type Recipe } from '../recipe.js';

const model = 'gssc';

function counting(name: string, length: number, branch: object, bound: Bound): Recipe {
  return {
    name: `gssc-${name}`,
    description: `3 blocks of gssc count the ${length}-cycles through each node, 20 epochs`,
    async run({ registry }) {
      const options = { layers: 3, width: 32, local: 'gine', ...branch };
      const training = { epochs: 20, batchSize: 16, learningRate: 3e-3, loss: 'absolute' } as const;
      const request = { ...cycleCounting({ length }), model, options, training };
      return [await testScore(registry, request, 'mae', bound, 'normalised test MAE')];
    },
  };
}

/** The largest graphs have 30 nodes. */
const allModes = { modes: 29 };

export const recipes: Recipe[] = [
  defaultsRecipe(model, 'esol', 100, 'rmse', { atMost: 0.75 }, [0]),
  defaultsRecipe(model, 'NCI1', 50, 'accuracy', { atLeast: 0.76 }, [0]),
  counting('3-cycles', 3, allModes, { atMost: 0.04 }),
  counting('4-cycles', 4, allModes, { atMost: 0.12 }),
  counting('3-cycles-local', 3, { kernel: 'none' }, { atLeast: 0.25 }),
];
