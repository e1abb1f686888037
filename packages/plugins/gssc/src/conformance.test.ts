import { testPlugin } from '@orrery-ml/testing';
import { test } from 'vitest';
import { gssc } from './index.js';

const small = { width: 16, layers: 2 };

testPlugin(gssc, {
  test,
  models: {
    gssc: [
      { options: { ...small, encoderWidth: 8, modes: 4 }, levels: ['graph'] },
      {
        options: {
          ...small,
          kernel: 'per-channel',
          local: 'gine',
          laplacian: 'normalized',
          zeroModes: true,
          selfTerm: 'tied',
          walkSteps: 4,
          jumpingKnowledge: true,
          dropout: 0.05,
          localDropout: 0.05,
          globalDropout: 0.05,
        },
        levels: ['node'],
      },
      {
        options: { ...small, layers: 1, kernel: 'selective', local: 'none', pooling: 'mean' },
        levels: ['graph'],
      },
    ],
  },
});
