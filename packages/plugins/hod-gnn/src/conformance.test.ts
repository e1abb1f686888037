import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { hodGnn } from './index.js';

const base = { baseLayers: 2, baseWidth: 3, encoderWidth: 6 };
const small = { ...base, width: 16, layers: 1 };

testPlugin(hodGnn, {
  test,
  models: {
    'hod-gnn': [
      { options: { ...small, baseLayers: 4, baseDropout: 0.1, dropout: 0.1 } },
      {
        options: { ...small, order: 3, aggregation: 'gcn', encoders: ['deepset', 'output'] },
        levels: ['graph'],
      },
      {
        options: { ...small, initialization: 'rwse', directions: 'all', encoders: ['ign'] },
        levels: ['node'],
      },
      { options: { ...small, sources: 'node-pairs', aggregation: 'edge' }, levels: ['node'] },
      {
        options: { ...small, sources: 'edges', encoders: ['diagonal', 'deepset', 'output'] },
        levels: ['graph'],
      },
      {
        options: { order: 0, baseLayers: 2, width: 16, layers: 1, downstream: 'gcn' },
        levels: ['graph'],
      },
    ],
  },
  layers: { 'hod-gnn': [{ options: { ...base, order: 2, initialization: 'random' } }] },
});
