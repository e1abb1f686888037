import { gradientError, parameter, Rng, tf, updateParameter } from '@orrery-ml/core';
import { valueAndGradients } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { range } from '../events.fixture.js';
import { binMeans, DEFAULT_BASIS } from './basis.js';
import { PolynomialConvolution } from './convolution.js';
import { chooseOrder, orderCosts, ORDERS } from './orders.js';

const layerOf = (options) => new PolynomialConvolution(options, new Rng(0));
function noise(shape) {
  const rng = new Rng(shape.join());
  return parameter(shape, () => rng.normal());
}

/** The defining sum, with causal padding, on nested arrays `[T, H, W, C]`. */
function naive(layer, clip, { outputs, groups = 1, extent = 1 }) {
  const kernel = layer.kernel().arraySync();
  const reach = (extent - 1) / 2;
  const at = (t, i, j, d) => {
    let sum = 0;
    kernel.forEach((places, tap) =>
      places.forEach((channels, place) =>
        channels.forEach((weights, c) => {
          const frame = clip[t - (layer.taps - 1) + tap];
          const pixel =
            frame?.[i + Math.floor(place / extent) - reach]?.[j + (place % extent) - reach];
          const group = Math.floor(d / (outputs / groups));
          sum += weights[d] * (pixel?.[group * channels.length + c] ?? 0);
        }),
      ),
    );
    return sum;
  };
  return clip.map((frame, t) =>
    frame.map((line, i) => line.map((_, j) => range(outputs).map((d) => at(t, i, j, d)))),
  );
}

const forms = [
  { inputs: 3, outputs: 5 },
  { inputs: 4, outputs: 6, groups: 2 },
  { inputs: 4, outputs: 4, groups: 4 },
  { inputs: 2, outputs: 3, extent: 3 },
  { inputs: 4, outputs: 2, groups: 2, extent: 3 },
  { inputs: 3, outputs: 3, groups: 3, extent: 3 },
].map((form) => ({ ...form, kernelSize: 4 }));

describe('the basis', () => {
  it('should hold the bin means of the Jacobi polynomials on [0, 1]', () => {
    const means = binMeans(DEFAULT_BASIS, 10);
    expect(means.subarray(0, 10)).toBeNear(new Array(10).fill(1), 1e-12);
    expect(means.subarray(10, 20)).toBeNear(
      range(10).map((j) => 0.0375 + 0.075 * j),
      1e-12,
    );
    expect([20, 30, 40].map((at) => means[at])).toBeNear([-0.433854, -0.059705, 0.31266], 1e-6);
    expect([29, 39, 49].map((at) => means[at])).toBeNear([0.550521, 0.408611, 0.275681], 1e-6);
  });

  it('should follow a closed form on [-1, 1] with unequal exponents', () => {
    // P_1 = (3τ + 1) / 2 and P_2 = (5τ² + 2τ - 1) / 2 at α = 1, β = 0.
    const means = binMeans({ degree: 2, alpha: 1, beta: 0, interval: 'symmetric' }, 2);
    expect(means).toBeNear([1, 1, -0.25, 1.25, -1 / 6, 5 / 6], 1e-12);
  });
});

describe('PolynomialConvolution', () => {
  it('should answer an impulse with its kernel reversed, in a case worked by hand', () => {
    const layer = layerOf({ inputs: 1, outputs: 1, kernelSize: 4 });
    updateParameter(layer.coefficients, (values) => values.fill(1));
    const kernel = [0.399995, 0.316608, 0.431305, 1.123251];
    expect(layer.kernel()).toBeNear(kernel, 1e-6);
    const impulse = tf.tensor([1, 0, 0, 0, 0], [1, 5, 1]);
    expect(layer.forward(impulse, 'causal')).toBeNear([...kernel.toReversed(), 0], 1e-6);
    expect(layer.forward(impulse)).toBeNear([kernel[0], 0], 1e-6);
  });

  it.each([...forms, { ...forms[0], kernel: 'free' }])(
    'should equal the defining sum: %j',
    (form) => {
      const [layer, x] = [layerOf(form), noise([2, 6, 2, 3, form.inputs])];
      const expected = x.arraySync().map((clip) => naive(layer, clip, form));
      expect(layer.forward(x, 'causal')).toBeNear(expected);
      expect(layer.forward(x, 'valid')).toBeNear(expected.map((clip) => clip.slice(3)));
      const error = gradientError(() => layer.forward(x, 'causal'), [x, layer.coefficients]);
      expect(error).toBeLessThan(0.01);
    },
  );

  it.each(forms)('should agree in value and gradient in all three orders: %j', (form) => {
    const values = noise([(5 + 5 + 7) * 6, form.inputs]);
    const frames = { values, lengths: [5, 5, 7], height: 2, width: 3 };
    for (const padding of ['valid', 'causal']) {
      const [first, ...others] = ORDERS.map((order) => {
        const layer = layerOf({ ...form, order });
        const y = layer.over(frames, { padding }).values;
        const weights = noise(y.shape);
        const objective = () => tf.sum(tf.mul(layer.over(frames, { padding }).values, weights));
        return [y, ...valueAndGradients(objective, [values, layer.coefficients]).gradients];
      });
      for (const other of others) expect(other).toBeNear(first, 1e-5);
    }
  });

  it('should choose the order with the fewest products, or the least memory', () => {
    const clip = { lengths: [100], height: 8, width: 8, taps: 10, groups: 1, extent: 1 };
    const [narrow, wide, funnel] = [
      [2, 8],
      [16, 32],
      [32, 16],
    ].map(([inputs, outputs]) => ({ ...clip, inputs, outputs }));
    expect(Object.values(orderCosts(narrow, 10, 5))).toEqual([160, 180, 480]);
    expect(Object.values(orderCosts(wide, 10, 5))).toEqual([5120, 3360, 4160]);
    expect([narrow, wide, funnel].map((filter) => chooseOrder('auto', filter, 5))).toEqual(ORDERS);
    expect(chooseOrder('auto', { ...wide, outputs: 16, groups: 16 }, 1)).toBe('kernel-first');
    expect(chooseOrder('least-memory', wide, 5)).toBe('kernel-first');
    expect(chooseOrder('least-memory', { ...wide, height: 1, width: 1, lengths: [10] }, 5)).toBe(
      'basis-first',
    );
  });

  it.each(forms)('should step as it runs with causal padding, and reset: %j', (form) => {
    const [layer, x] = [layerOf(form), noise([1, 11, 2, 3, form.inputs])];
    const stepped = () => x.arraySync()[0].map((frame) => layer.step(tf.tensor(frame)));
    expect(stepped()).toBeNear(layer.forward(x, 'causal'));
    layer.reset();
    expect(stepped()).toBeNear(layer.forward(x, 'causal'));
  });

  it('should step the same through sparse and dense frames', () => {
    const rng = new Rng(3);
    const density = (at) => (Math.floor(at / 200) === 6 ? 1 : 0.005);
    const x = parameter([1, 14, 10, 10, 2], (at) => Number(rng.uniform() < density(at)));
    const layer = layerOf({ inputs: 2, outputs: 8, kernelSize: 4 });
    const stepped = x.arraySync()[0].map((frame) => layer.step(tf.tensor(frame)));
    expect(stepped).toBeNear(layer.forward(x, 'causal'));
  });

  it('should keep its window and its outputs when resampled, and go back', () => {
    const [layer, x] = [layerOf({ inputs: 2, outputs: 3 }), noise([1, 15, 2])];
    const [kernel, outputs] = [layer.kernel(), layer.forward(x, 'causal')];
    layer.resample(20);
    expect(tf.sum(tf.reshape(layer.kernel(), [10, 2, -1]), 1)).toBeNear(kernel);
    const twice = tf.tensor([x.arraySync()[0].flatMap((frame) => [frame, frame])]);
    const finer = layer.forward(twice, 'causal').arraySync()[0];
    expect(finer.filter((_, t) => t % 2 === 1)).toBeNear(outputs);
    layer.resample(10);
    expect(layer.kernel().arraySync()).toEqual(kernel.arraySync());
  });

  it('should start γ within [0, 1), and a free kernel around 0', () => {
    const extremes = (options) => {
      const values = layerOf({ inputs: 10, outputs: 20, ...options }).coefficients.dataSync();
      return [Math.min(...values), Math.max(...values)];
    };
    expect(extremes({})).toBeNear([0, 1], 0.01);
    expect(extremes({ kernel: 'free' })).toBeNear([-0.1, 0.1], 0.001);
  });

  it('should refuse what cannot work', () => {
    const sizes = { inputs: 2, outputs: 4 };
    expect(() => layerOf({ ...sizes, groups: 4 })).toThrow(/groups must divide/);
    expect(() => layerOf({ ...sizes, extent: 2 })).toThrow(/odd/);
    expect(() => layerOf({ ...sizes, alpha: -1 })).toThrow(/above -1/);
    expect(() => layerOf({ ...sizes, kernel: 'free', degree: 2 })).toThrow(/no "degree"/);
    expect(() => layerOf({ ...sizes, kernel: 'free' }).resample(5)).toThrow(/cannot be resampled/);
    expect(() => layerOf(sizes).forward(noise([1, 9, 2]))).toThrow(/9 frames leave no output/);
    expect(() => layerOf(sizes).forward(noise([1, 12, 3]))).toThrow(/needs \[B, T, 2\]/);
  });
});
