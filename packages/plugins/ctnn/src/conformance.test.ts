import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { ctnn } from './index.js';

const small = { width: 16, trees: 3 };
const exempt = {
  relabelling: {
    reason: 'Ties between edges and between centres are broken at random (Theorem 4.1).',
    reseed: (coverSeed) => ({ coverSeed }),
  },
};

testPlugin(ctnn, {
  test,
  models: {
    ctnn: [
      { options: { ...small, trees: 2, covers: 2, dropout: 0.05 }, exempt },
      { options: { ...small, labeller: 'canonical', penalty: 'range', learnEpsilon: true } },
      {
        options: {
          ...small,
          layers: 1,
          covers: 1,
          labeller: 'closeness',
          treeEncoder: 'gin',
          aggregation: 'max',
          pooling: 'sum',
        },
        levels: ['graph'],
        exempt,
      },
      {
        options: {
          ...small,
          layers: 1,
          covers: 1,
          labeller: 'wl',
          edgeFeatures: false,
          rootDescends: false,
          residualGin: false,
          stopWhenCovered: true,
          aggregation: 'mean',
          pooling: 'max',
        },
        levels: ['graph'],
        exempt,
      },
      {
        options: { ...small, layers: 1, covers: 1, trees: 1, labeller: 'none', randomTags: true },
        levels: ['node'],
        exempt,
      },
    ],
  },
  layers: {
    ctnn: [{ options: { trees: 2, covers: 2 }, exempt }, { options: { labeller: 'canonical' } }],
  },
});
