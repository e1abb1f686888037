import { GraphBatch, graphDataset, Rng, tf, updateParameter } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { CtnnLayer } from './index.js';

describe('CtnnLayer', () => {
  it('should match a path of three nodes worked by hand', () => {
    const rng = new Rng(0);
    const layer = new CtnnLayer({ width: 1 }, rng);
    for (const [name, parameter] of layer.parameters()) {
      updateParameter(parameter, (values) => values.fill(name.endsWith('weight') ? 1 : 0));
    }
    const { items } = graphDataset([
      {
        nodeCount: 3,
        edges: [
          [0, 1],
          [1, 2],
        ],
      },
    ]);
    const h = tf.tensor2d([1, 2, 7], [3, 1]);

    // The means are (2, 4, 2), and the MLP is now a ReLU.
    expect(layer.forward(h, new GraphBatch(items), { training: false, rng })).toBeNear([2, 4, 7]);
  });
});
