import { Rng, type FeatureSchema } from '@orrery-ml/core';
import { GredNetwork } from '@orrery-ml/gred';
import { range } from '../../statistics.js';
import { treeNeighborsMatch } from '../../tasks/tree-neighbors.js';
import { defaultsRecipe, testScore, type Recipe } from '../recipe.js';

const BATCH_SIZE = 64;

function tree(depth: number, steps: number, atLeast: number): Recipe {
  return {
    name: `gred-tree-${depth}`,
    description: `gred on Tree-NeighborsMatch of depth ${depth}, ${steps} steps`,
    async run({ registry }) {
      const task = treeNeighborsMatch(depth);
      const options = {
        layers: 2,
        maxHops: depth,
        width: 32,
        encoder: 'bare',
        embeddingDeviation: 1,
        dropout: 0,
      };
      const epochs = (steps * BATCH_SIZE) / task.split.train.length;
      const training = {
        epochs,
        batchSize: BATCH_SIZE,
        learningRate: 3e-3,
        schedule: 'constant',
        warmupEpochs: 0,
        weightDecay: 0,
      } as const;
      return [
        await testScore(registry, { ...task, model: 'gred', options, training }, 'accuracy', {
          atLeast,
        }),
      ];
    },
  };
}

const zincSize: Recipe = {
  name: 'gred-zinc-size',
  description: 'the size of the ZINC model, for 28 kinds of atom and 4 of bond',
  run({ registry }) {
    const codes = (count: number): FeatureSchema => ({
      categorical: [{ name: 'type', levels: range(count).map(String) }],
      real: [],
    });
    const options = registry.get('models', 'gred').definition.presets?.['paper-zinc'].options ?? {};
    const signature = {
      kind: 'graph',
      nodes: codes(28),
      edges: codes(4),
      task: 'regression',
      level: 'graph',
      outputs: 1,
    } as const;
    const value = new GredNetwork(options, signature, new Rng(0)).parameterCount();
    return Promise.resolve([{ name: 'parameters', value, atLeast: 483_049, atMost: 483_049 }]);
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe('gred', 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe('gred', 'NCI1', 50, 'accuracy', { atLeast: 0.76 }),
  tree(2, 2000, 0.99),
  tree(3, 6000, 0.97),
  zincSize,
];
