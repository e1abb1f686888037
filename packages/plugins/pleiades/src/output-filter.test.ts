import { tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { filterOf, filterSpans, RunningFilter } from './output-filter.js';
import { StreamMemory } from './stream-memory.js';

const rows = [
  [8, -1],
  [-1, 1],
  [-1, 3],
  [2, 1],
];
const softmax = (logits) => Array.from(tf.softmax(tf.tensor(logits)).dataSync());
const sigmoid = (logits) => Array.from(tf.sigmoid(tf.tensor(logits)).dataSync());

describe('the output filters', () => {
  it.each([
    [{ filter: 'none' }, 'multiclass', [2, 1]],
    [{ filter: 'mean' }, 'regression', [2, 1]],
    [{ filter: 'mean', filterWindow: 20 }, 'multiclass', [0.5, 2]],
    [{ filter: 'exponential', filterWindow: 10 / Math.LN2 }, 'multiclass', [1.2, 2.625 / 1.875]],
    [{ filter: 'majority', filterWindow: 30 }, 'multiclass', [1 / 3, 2 / 3], softmax],
    [{ filter: 'majority' }, 'multilabel', [0.5, 0.75], sigmoid],
  ])(
    'should give %j for a %s task, at once or in turn',
    (options, task, expected, read = (x) => x) => {
      const filter = filterOf({ ...options, binSize: 10 }, { task, outputs: 2 });
      const running = new RunningFilter(filter, new StreamMemory());
      const streamed = rows.map((row) => running.push(Float32Array.from(row)));
      expect(read(streamed[3])).toBeNear(expected);
      const spans = rows.map((_, i) => [0, i + 1]);
      expect(filterSpans(tf.tensor2d(rows), spans, filter)).toBeNear(streamed);
    },
  );
});
