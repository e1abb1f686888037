import type { ChimeraOptions } from '@orrery-ml/chimera';
import { range } from '../../statistics.js';
import { majorityShare, topologyTasks } from '../../tasks/topology.js';
import { defaultsRecipe, testScore, type Figure, type Recipe } from '../recipe.js';

const BATCH_SIZE = 8;
const TEST_ITEMS = 500;

const twoBlocks = { width: 16, layers: 2, heads: 2, expansion: 2, stateWidth: 8 };
const blocksAlone = { local: 'none', feedForward: false, head: 'linear' } as const;

/** One pass over as many items as the steps take, so that every batch is fresh. */
function task(name: keyof typeof topologyTasks, steps: number, own: ChimeraOptions): Recipe {
  return {
    name: `chimera-${name}`,
    description: `two bare chimera blocks on the generated ${name} task, ${steps} steps`,
    async run({ registry }) {
      const rows = range(steps * BATCH_SIZE + TEST_ITEMS);
      const data = topologyTasks[name](rows.length);
      const split = {
        train: rows.slice(TEST_ITEMS),
        validation: [],
        test: rows.slice(0, TEST_ITEMS),
      };
      const options = { ...twoBlocks, ...own };
      const training = { epochs: 1, batchSize: BATCH_SIZE, learningRate: 0.01 };
      const request = { model: 'chimera', data, split, options, training };
      const causal = { ...request, options: { ...options, mixer: 'causal' } };
      const control = async (): Promise<Figure> =>
        name === 'sequence'
          ? testScore(registry, causal, 'accuracy', {}, 'test accuracy, causal')
          : { name: 'majority class', value: majorityShare(data, split.test) };
      return [await testScore(registry, request, 'accuracy', { atLeast: 0.97 }), await control()];
    },
  };
}

export const recipes: Recipe[] = [
  defaultsRecipe('chimera', 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe('chimera', 'NCI1', 50, 'accuracy', { atLeast: 0.76 }, [0]),
  task('graph', 1000, blocksAlone),
  task('dag', 1000, { ...blocksAlone, mixer: 'dag' }),
  task('sequence', 600, { kernelSize: 0 }),
  task('grid', 600, { kernelSize: 0 }),
];
