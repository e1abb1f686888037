import { graphDataset, Rng, type GraphInput, type Split } from '@orrery-ml/core';
import { coverage, stretch, treeCover } from '@orrery-ml/ctnn';
import { readDataset } from '@orrery-ml/data/node';
import { fit } from '@orrery-ml/train';
import { mean, median, range, rounded } from '../../statistics.js';
import { defaultsRecipe, testScore, type Bound, type Figure, type Recipe } from '../recipe.js';

/** The first three fifths train, the next validates and the last tests. */
function inFifths(rows: readonly number[]): Split {
  const [first, second] = [0.6, 0.8].map((share) => Math.round(share * rows.length));
  return {
    train: rows.slice(0, first),
    validation: rows.slice(first, second),
    test: rows.slice(second),
  };
}

/** `count` cycles of one length, with their nodes numbered at random. */
function shuffledCycles(count: number, length: number, rng: Rng): GraphInput {
  const names = rng.shuffled(range(count * length));
  const edges = names.map((name, i) => [name, names[i - (i % length) + ((i + 1) % length)]]);
  return {
    nodeCount: names.length,
    edges: rng.shuffled(edges),
    targets: { cycles: count === 1 ? 'one' : 'two' },
  };
}

const cycles: Recipe = {
  name: 'ctnn-cycles',
  description: 'ctnn and gin on two cycles of n nodes against one of 2n, for n from 3 to 10',
  async run({ registry }) {
    const rng = new Rng('cycles');
    const lengths = range(8).map((i) => i + 3);
    // Fifty rounds of all sixteen graphs, so each part of the split has them in equal numbers.
    const data = graphDataset(
      range(50).flatMap(() =>
        lengths.flatMap((n) => [shuffledCycles(2, n, rng), shuffledCycles(1, 2 * n, rng)]),
      ),
    );
    const training = { epochs: 60, learningRate: 0.02, monitor: 'loss' } as const;
    const task = { data, split: inFifths(data.rows), training };
    // Under mean pooling two cycles of n would equal one of n, which is in the other class.
    const small = { width: 16, layers: 1, pooling: 'sum' };
    const score = (
      model: string,
      options: Record<string, unknown>,
      bound: Bound,
    ): Promise<Figure> =>
      testScore(
        registry,
        { ...task, model, options },
        'accuracy',
        bound,
        `test accuracy of ${model}`,
      );
    return [
      await score('ctnn', { ...small, covers: 1, aggregation: 'mean' }, { atLeast: 1 }),
      await score('gin', small, { atMost: 0.5 }),
    ];
  },
};

const bace: Recipe = {
  name: 'ctnn-bace',
  description: 'ctnn with its paper preset on bace, over five random 60/20/20 splits',
  async run({ registry, folder }) {
    const data = await folder.read('bace');
    const scores: number[] = [];
    for (const seed of range(5)) {
      const split = inFifths(new Rng(seed).shuffled(data.rows));
      const run = await fit(registry, { model: 'ctnn', preset: 'paper', data, split, seed });
      run.model.dispose();
      scores.push(run.test.auc ?? NaN);
      console.error(`  test auc, split ${seed}: ${rounded(scores[seed])}`);
    }
    const detail = `splits: ${scores.map(rounded).join(', ')}`;
    return [{ name: 'test auc', value: median(scores), atLeast: 0.78, detail }];
  },
};

const clintoxStretch: Recipe = {
  name: 'ctnn-stretch',
  description:
    "the stretch and coverage of tree covers on clintox's connected molecules with a ring",
  async run({ registry, folder }) {
    const path = folder.path('clintox/clintox.csv');
    const { items } = await readDataset(registry, path, {
      kind: 'graph',
      target: 'CT_TOX',
      skipInvalid: true,
    });
    const graphs = items.filter((graph) => {
      const [{ parents, residualEdges }] = treeCover(graph, { trees: 1 });
      return residualEdges.length > 0 && parents.filter((parent) => parent < 0).length === 1;
    });
    const covered = graphs.filter((graph) => coverage(treeCover(graph, { trees: 4 })) === 1);
    return [
      ...[1, 2, 4, 8].map((trees) => ({
        name: `mean stretch at K = ${trees}`,
        value: mean(graphs.map((graph) => stretch(graph, treeCover(graph, { trees })))),
      })),
      {
        name: 'share fully covered at K = 4',
        value: covered.length / graphs.length,
        detail: `${covered.length} of ${graphs.length} molecules`,
      },
    ];
  },
};

export const recipes: Recipe[] = [
  defaultsRecipe('ctnn', 'esol', 100, 'rmse', { atMost: 0.75 }),
  defaultsRecipe('ctnn', 'NCI1', 50, 'accuracy', { atLeast: 0.76 }),
  cycles,
  bace,
  clintoxStretch,
];
