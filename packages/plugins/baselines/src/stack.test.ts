import { createRegistry, defineLayer, graphDataset, Module, tf } from '@orrery-ml/core';
import { fit, modelFromBytes } from '@orrery-ml/train';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { baselines } from './index.js';

let computed = 0;
const sizes = {
  key: 'sizes',
  batching: { size: 'values' },
  compute({ nodeCount }) {
    computed++;
    return { size: new Float32Array(nodeCount).fill(nodeCount) };
  },
};

class AddSize extends Module {
  constructor(scale) {
    super();
    this.forward = (h, batch) =>
      tf.tidy(() =>
        tf.add(h, tf.mul(scale, tf.tensor2d(batch.derive(sizes).size, [batch.nodeCount, 1]))),
      );
  }
}

const other = (scale = 0.1) => ({
  name: 'other',
  apiVersion: 1,
  layers: [
    defineLayer({
      name: 'add-size',
      description: 'Adds the size of the graph.',
      options: z.object({ scale: z.number().default(scale), bytes: z.number().default(0) }),
      transforms: () => [sizes],
      memory: ({ bytes }) => ({ working: bytes, advice: 'lower bytes' }),
      build: (options) => new AddSize(options.scale),
    }),
  ],
});

const registry = createRegistry().use(baselines).use(other());
const data = graphDataset(
  Array.from({ length: 12 }, (_, i) => ({
    nodeCount: 2 + i,
    edges: [[0, 1]],
    targets: { y: i + 0.5 },
  })),
);
const train = (layers) =>
  fit(registry, { model: 'stack', data, options: { width: 8, layers }, training: { epochs: 2 } });

describe('stack', () => {
  it("should put other plugins' layers in order, and run a shared transform once a graph", async () => {
    computed = 0;
    const { model } = await train('add-size, gcn,add-size');
    expect(model.network.layers.map((layer) => layer instanceof AddSize)).toEqual([
      true,
      false,
      true,
    ]);
    expect(computed).toBe(12);
  });

  it("should load with the layers' options as they were, whatever their defaults become", async () => {
    const { model } = await train([{ layer: 'gin', options: { norm: 'layer' } }, 'add-size']);
    const loaded = modelFromBytes(createRegistry().use(other(5)).use(baselines), model.toBytes());
    expect(await loaded.predict(data)).toEqual(await model.predict(data));
    expect(() => modelFromBytes(createRegistry().use(baselines), model.toBytes())).toThrow(
      /no layer "add-size".*install its plugin/,
    );
  });

  it.each([
    [['gim'], /no layer "gim". Did you mean "gin"/],
    [
      ['gin', { layer: 'gcn', options: { nrom: 'none' } }],
      /stack, layer 2 \(gcn\) has no option "nrom"/,
    ],
    [[], /"layers" cannot be \[\]/],
    [
      ['gin', { layer: 'add-size', options: { bytes: 2 ** 30 } }],
      /stack would need about 12 GB.*lower bytes/,
    ],
  ])('should refuse %j', async (layers, message) => {
    await expect(train(layers)).rejects.toThrow(message);
  });
});
