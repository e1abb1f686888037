import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { baselines } from './index.js';

const small = { width: 16, layers: 2 };

testPlugin(baselines, {
  test,
  models: {
    gin: [
      { options: small },
      {
        options: { ...small, learnEpsilon: true, norm: 'layer', pooling: 'max', dropout: 0.1 },
        levels: ['graph'],
      },
    ],
    gcn: [{ options: small }],
  },
});
