import { gradientError, parameter, Rng, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { conv2d, Conv2d, DepthwiseConv2d, TransposedConv2d } from '../index.js';

const rng = new Rng(1);
const images = (...shape) => parameter(shape, () => rng.normal());
const window = { kernelSize: [3, 2], stride: [2, 1], padding: [2, 0, 0, 1] };
const pads = [
  [0, 0],
  [2, 0],
  [0, 1],
  [0, 0],
];

function expectSame(actual, expected) {
  expect(actual.shape).toEqual(expected.shape);
  expect(actual.dataSync()).toBeNear(expected.dataSync(), 1e-5);
}

describe('convolution layers', () => {
  it("should match tfjs's convolution of the padded image", () => {
    const [x, layer] = [images(2, 6, 5, 3), new Conv2d({ ...window, inputs: 3, outputs: 4 }, rng)];
    const expected = tf.conv2d(tf.pad(x, pads), layer.kernel, [2, 1], 'valid');
    expectSame(layer.forward(x, { relu: true }), tf.relu(tf.add(expected, layer.bias)));
  });

  it("should match tfjs's depthwise convolution", () => {
    const x = images(2, 6, 5, 3);
    const layer = new DepthwiseConv2d({ ...window, channels: 3, bias: false }, rng);
    const kernel = tf.expandDims(layer.kernel, 3);
    expectSame(layer.forward(x), tf.depthwiseConv2d(tf.pad(x, pads), kernel, [2, 1], 'valid'));
  });

  it("should double an image as tfjs's transposed convolution does", () => {
    const x = images(2, 3, 4, 5);
    const options = { inputs: 5, outputs: 2, kernelSize: 4, stride: 2, padding: 1 };
    const layer = new TransposedConv2d(options, rng);
    const expected = tf.conv2dTranspose(x, layer.kernel, [2, 6, 8, 2], 2, 'same');
    expectSame(layer.forward(x), tf.add(expected, layer.bias));
  });

  it.each([Conv2d, DepthwiseConv2d, TransposedConv2d])('should differentiate %o', (Layer) => {
    const layer = new Layer({ ...window, inputs: 3, outputs: 2, channels: 3 }, rng);
    const x = images(2, 4, 3, 3);
    for (const relu of [false, true]) {
      const parameters = [x, ...layer.parameters().values()];
      expect(gradientError(() => layer.forward(x, { relu }), parameters)).toBeLessThan(0.01);
    }
  });

  it.each([
    [[1, 4, 4, 3], {}, /Give \[batch, height, width, 2\]/],
    [[1, 2, 4, 2], {}, /no pixel is left/],
    [[1, 4, 4, 2], { stride: 0 }, /stride down must be a whole number/],
    [[1, 4, 4, 2], { padding: -1 }, /padding must be whole numbers/],
    [[1, 4, 4, 2], { bias: tf.zeros([2]) }, /bias needs 5 values/],
  ])('should refuse images %j with %o', (shape, options, message) => {
    expect(() => conv2d(tf.zeros(shape), tf.zeros([3, 3, 2, 5]), options)).toThrow(message);
  });
});
