import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { mpSsm } from './index.js';

const small = { width: 16, layers: 2, activation: 'gelu' };
const weighted = (graph) => ({
  ...graph,
  directed: true,
  edgeWeights: graph.edges.map((_, i) => 0.5 + (i % 3)),
});

testPlugin(mpSsm, {
  test,
  models: {
    'mp-ssm': [
      { options: small },
      {
        options: { ...small, form: 'diagonal', shift: 'random-walk', normPlacement: 'pre' },
        adapt: weighted,
        levels: ['node', 'forecast'],
      },
      { options: { ...small, form: 'spectral' }, levels: ['graph', 'forecast'] },
    ],
  },
  layers: { 'mp-ssm': [{ options: { maxHops: 3, orthogonal: true, dropout: 0.1 } }] },
});
