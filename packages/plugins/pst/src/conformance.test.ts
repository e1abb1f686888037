import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { pst } from './index.js';

const plain = { width: 16, coordinates: 'plain' };

testPlugin(pst, {
  test,
  models: {
    pst: [
      { options: { width: 16, matrix: 'adjacency', noise: 1e-4 }, levels: ['graph'] },
      {
        options: { ...plain, positions: true, attentionOnce: true, attentionScalars: true },
        levels: ['node'],
      },
      {
        options: { ...plain, matrix: 'signless', encoder: 'deepset', pooling: 'max' },
        levels: ['graph'],
      },
    ],
  },
  layers: { pst: [{ options: { coordinates: 'plain' } }] },
});
