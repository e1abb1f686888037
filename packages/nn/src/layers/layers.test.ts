import { gradientError, parameter, Rng, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { BatchNorm, FeatureEncoder, Mlp } from '../index.js';

const rng = new Rng(0);
const [training, predicting] = [true, false].map((flag) => ({ training: flag, rng }));

describe('BatchNorm', () => {
  it('should normalise by the batch in training, and move its statistics a tenth of the way', () => {
    const norm = new BatchNorm({ width: 1 });
    expect(norm.forward(tf.tensor([[1], [5]]), training)).toBeNear([-1, 1]);
    expect([norm.runningMean, norm.runningVariance]).toBeNear([0.3, 0.9 + 0.1 * 8]);
    expect(norm.forward(tf.tensor([[2]]), predicting)).toBeNear(1.7 / Math.sqrt(1.7));
  });

  it('should use its running statistics for a training batch of one row', () => {
    const norm = new BatchNorm({ width: 2 });
    expect(norm.forward(tf.tensor([[3, -4]]), training)).toBeNear([3, -4]);
    expect(norm.runningVariance).toBeNear([1, 1], 0);
  });
});

describe('Mlp', () => {
  const cases = ['none', 'batch', 'layer'].flatMap((norm) =>
    ['relu', 'tanh'].map((activation) => [norm, activation]),
  );

  it.each(cases)('should be linear, %s norm, %s, and then add the residual', (norm, activation) => {
    const mlp = new Mlp({ widths: [3, 4, 3], norm, activation, activateLast: true }, rng);
    const x = parameter([6, 3], () => rng.normal());
    const plain = mlp.linears.reduce((h, { weight, bias }) => {
      const z = tf.add(tf.matMul(h, weight), bias);
      const { mean, variance } = tf.moments(z, norm === 'batch' ? 0 : 1, true);
      return tf[activation](
        norm === 'none' ? z : tf.div(tf.sub(z, mean), tf.sqrt(tf.add(variance, 1e-5))),
      );
    }, x);
    expect(mlp.forward(x, training, x)).toBeNear(tf.add(plain, x), 1e-4);
    expect(
      gradientError(() => mlp.forward(x, training, x), [x, ...mlp.parameters().values()]),
    ).toBeLessThan(0.01);
  });
});

describe('FeatureEncoder', () => {
  const column = (...levels) => ({ name: 'c', levels });
  const schema = { categorical: [column('a', 'b'), column('x', 'y', 'z')], real: [] };

  it('should add one vector a column, and none for an unknown code', () => {
    const encoder = new FeatureEncoder({ schema, width: 2 }, rng);
    const table = tf.unstack(encoder.embeddings.table);
    const encoded = encoder.forward({ categorical: Int32Array.of(1, 2, -1, 0) }, 2);
    expect(encoded).toBeNear([tf.add(table[1], table[4]), table[2]]);
    expect(() => encoder.forward({ categorical: Int32Array.of(2, 0) }, 1)).toThrow(
      /cannot hold code 2/,
    );
  });
});
