import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { dagMlp } from './index.js';

const small = { width: 16, layers: 2 };
/** Without real features, many subtrees merge. */
const discrete = (graph) => ({ ...graph, nodeFeatures: undefined, edgeFeatures: undefined });

testPlugin(dagMlp, {
  test,
  models: {
    'dag-mlp': [
      { options: { ...small, norm: 'batch', inputLayers: 2, learnEpsilon: true, dropout: 0.02 } },
      {
        options: { ...small, norm: 'none', layers: 3, redundancy: 1, pooling: 'sum', l2: 1e-5 },
        levels: ['graph'],
        adapt: discrete,
      },
      {
        options: {
          ...small,
          labelling: 'identity',
          edgeFeatures: false,
          readout: 'mean',
          heightLinear: true,
          pooling: 'max',
          dropout: 0.02,
          repeatDropout: true,
          initialization: 'normal',
        },
        levels: ['graph'],
      },
      {
        options: { ...small, redundancy: 2, readout: 'fixed', epsilon: 0.5, headDropout: 0.1 },
        levels: ['node'],
        adapt: (graph) => ({ ...graph, directed: true }),
      },
    ],
  },
  layers: { 'dag-mlp': [{ options: { layers: 2 } }] },
});
