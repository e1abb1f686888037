import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { sat } from './index.js';

const small = { width: 16, layers: 1, heads: 2, maxHops: 2, dropout: 0 };

testPlugin(sat, {
  test,
  models: {
    sat: [
      { options: { ...small, layers: 2, maxHops: 1, encodingSize: 4 } },
      {
        options: { ...small, extractor: 'subgraph', gnn: 'gin', pooling: 'cls', dropout: 0.05 },
        levels: ['graph'],
      },
      { options: { ...small, gnn: 'gcn', norm: 'layer', pooling: 'mean' }, levels: ['graph'] },
      { options: { ...small, gnn: 'sage', encoding: 'none' }, levels: ['node'] },
      { options: { ...small, maxHops: 0 }, levels: ['graph'] },
    ],
  },
  layers: { sat: [{ options: { heads: 2, maxHops: 1, extractor: 'subgraph', dropout: 0 } }] },
});
