import { fit } from '@orrery-ml/train';
import { mean } from '../../statistics.js';
import { cluster } from '../../tasks/cluster.js';
import { defaultsRecipe, overSeeds, type Bound, type Recipe } from '../recipe.js';

const [TRAINING_GRAPHS, HELD_GRAPHS] = [1000, 200];
const [EPOCHS, BATCH_SIZE, WARMUP_STEPS] = [10, 8, 100];

function reducedCluster(name: string, maxHops: number, bound: Bound): Recipe {
  return {
    name,
    description: `sat with k = ${maxHops} on CLUSTER, ${TRAINING_GRAPHS} training graphs, ${EPOCHS} epochs`,
    async run({ registry }) {
      const gnn = maxHops > 0 ? 'sage' : undefined;
      const options = {
        gnn,
        maxHops,
        layers: 2,
        width: 32,
        heads: 4,
        encoding: 'none',
        dropout: 0,
      };
      const training = {
        epochs: EPOCHS,
        batchSize: BATCH_SIZE,
        learningRate: 3e-3,
        schedule: 'cosine',
        warmupEpochs: (WARMUP_STEPS * BATCH_SIZE) / TRAINING_GRAPHS,
      } as const;
      const task = cluster(TRAINING_GRAPHS, HELD_GRAPHS);
      const request = { ...task, model: 'sat', trainer: 'sat-balanced', options, training };
      return [
        await overSeeds('test mean recall', bound, async (seed) => {
          const { model } = await fit(registry, { ...request, seed });
          const graphs = task.split.test.map((row) => task.data.items[row]);
          const test = { ...task.data, items: graphs, rows: task.split.test };
          const predicted = (await model.predict(test)).map(({ values }) => values.community);
          model.dispose();
          const classes = task.data.targets[0].classes ?? [];
          const actual = graphs.flatMap(({ targets }) => [...targets].map((code) => classes[code]));
          return mean(classes.map((each) => recall(each, actual, predicted)));
        }),
      ];
    },
  };
}

function recall(name: string, actual: readonly string[], predicted: readonly unknown[]): number {
  const answers = predicted.filter((_, node) => actual[node] === name);
  return mean(answers.map((answer) => Number(answer === name)));
}

export const recipes: Recipe[] = [
  defaultsRecipe('sat', 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe('sat', 'NCI1', 50, 'accuracy', { atLeast: 0.76 }, [0]),
  reducedCluster('sat-cluster', 3, { atLeast: 0.5 }),
  reducedCluster('sat-cluster-plain', 0, { atMost: 0.3 }),
];
