import type { Dataset, Split } from '@orrery-ml/core';
import { proximityDataset } from '@orrery-ml/spn';
import { range } from './statistics.js';

/** 3-Proximity with 1,500 pairs to train on, 150 to validate and 200 to test, and how to train on it. */
export function reducedProximity(): {
  data: Dataset;
  split: Split;
  training: { epochs: number; learningRate: number };
} {
  const rows = range(2 * 1850);
  return {
    data: proximityDataset({ hops: 3, pairs: 1850 }),
    split: {
      train: rows.slice(0, 3000),
      validation: rows.slice(3000, 3300),
      test: rows.slice(3300),
    },
    training: { epochs: 10, learningRate: 3e-3 },
  };
}

export const reducedOptions = { width: 32, layers: 2, dropout: 0, pooling: 'mean' } as const;
