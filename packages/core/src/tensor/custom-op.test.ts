import { afterEach, describe, expect, it } from 'vitest';
import {
  customOp,
  gradientError,
  parameter,
  tf,
  updateParameter,
  valueAndGradients,
} from '../index.js';

const product = (a, b, seen = []) =>
  customOp('product', [a, b], ([left, right], memory) => {
    const values = memory.empty(left.length);
    values.set(left.map((value, i) => value * right[i]));
    return {
      values,
      shape: a.shape,
      backward(dy, _, wanted) {
        seen.push(wanted);
        return [dy.map((slope, i) => slope * right[i]), dy.map((slope, i) => slope * left[i])];
      },
    };
  });

const identity = (x, backward) =>
  customOp('odd', [x], ([values]) => ({ values, shape: x.shape, backward }));
const counts = () => [
  tf.memory().numTensors,
  tf.memory().numDataBuffers,
  tf.backend().numDataIds(),
];

afterEach(() => tf.setBackend('orrery'));

describe.each(['orrery', 'cpu'])('customOp under the %s backend', (backend) => {
  it("should differentiate with our walk of the tape and with tfjs's, and leak nothing", async () => {
    tf.env().set('PROD', true); // silences the stock backend's banner
    await tf.setBackend(backend);
    const [x, c] = [tf.tensor([1, 2]), tf.tensor([3, 4])];
    const before = counts();
    tf.tidy(() => {
      const f = (v) => tf.sum(tf.add(product(product(v, v), c), v)); // c·x² + x
      expect(valueAndGradients(() => f(x), [x]).gradients).toBeNear([7, 17]);
      expect(tf.grad(f)(x)).toBeNear([7, 17]);
    });
    expect(counts()).toEqual(before);
  });
});

describe('customOp', () => {
  it('should ask only for the gradients that are wanted', () => {
    const [x, seen] = [tf.tensor([1]), []];
    valueAndGradients(() => tf.sum(product(tf.tensor([2]), x, seen)), [x]);
    expect(seen).toEqual([[false, true]]);
  });

  it('should keep its inputs for the backward pass, though they are disposed and memory is reused', () => {
    const x = parameter([2], [1, 2]);
    const compute = () => {
      const y = tf.tidy(() => product(x, tf.add(tf.tensor([2, 3]), 1)));
      tf.add(tf.zeros([2]), 99);
      updateParameter(x, (values) => values.fill(0));
      return tf.sum(y);
    };
    expect(valueAndGradients(compute, [x]).gradients).toBeNear([3, 4]);
  });

  it('should name an op whose gradient is missing or of the wrong size', () => {
    const x = tf.tensor([1, 2]);
    const before = counts();
    const differentiate = (backward) => () =>
      valueAndGradients(() => tf.sum(identity(x, backward)), [x]);
    expect(differentiate(() => [])).toThrow(/odd gave no gradient for its input 0/);
    expect(differentiate(() => [new Float32Array(3)])).toThrow(/odd: gradient 0 has 3 values/);
    expect(counts()).toEqual(before);
  });

  it('should refuse a second derivative, which would silently be zero', () => {
    const slope = tf.grad((x) => tf.sum(product(x, x)));
    expect(() => tf.grad((x) => tf.sum(slope(x)))(tf.tensor([1]))).toThrow(/no second derivative/);
  });
});

describe('valueAndGradients', () => {
  it('should give no gradient for an input that is not used, and free the tape after an error', () => {
    const [x, unused] = [tf.tensor([1, 2]), tf.tensor([3])];
    expect(valueAndGradients(() => tf.sum(x), [unused]).gradients).toEqual([undefined]);
    const before = counts();
    const failing = () => {
      product(tf.exp(x), x);
      throw new Error('halfway');
    };
    expect(() => valueAndGradients(failing, [x])).toThrow('halfway');
    expect(counts()).toEqual(before);
  });

  it('should sum gradients that sums and reshapes share, without changing one in use', () => {
    const [x, y] = [tf.tensor([1, 2]), tf.tensor([[3, 4]])];
    const before = counts();
    tf.tidy(() => {
      const compute = () => {
        const square = product(x, x);
        const passed = identity(square, (dy) => [dy]);
        const sum = tf.add(tf.add(passed, tf.add(x, x)), tf.add(tf.reshape(y, [2]), square));
        return tf.sum(tf.add(product(sum, tf.tensor([1, 10])), 5));
      };
      const { gradients } = valueAndGradients(compute, [x, y, x]);
      expect(gradients).toBeNear([6, 100, 1, 10, 6, 100]);
      expect(gradients[1].shape).toEqual([1, 2]);
    });
    expect(counts()).toEqual(before);
  });

  it('should pass through stock ops with several outputs and with masks', () => {
    const x = tf.tensor([1, -2, 3, 4]);
    const compute = () =>
      tf.sum(tf.split(tf.where(tf.greater(x, 0), tf.square(x), tf.zerosLike(x)), 2)[0]);
    expect(valueAndGradients(compute, [x]).gradients).toBeNear([2, 0, 0, 0]);
  });
});

describe('gradientError', () => {
  it('should be small for a right gradient and large for a wrong one', () => {
    const x = parameter([3], [0.5, -1, 2]);
    const scaled = (factor) => () =>
      identity(tf.sin(x), (dy) => [dy.map((slope) => factor * slope)]);
    expect(gradientError(scaled(1), [x])).toBeLessThan(2e-3);
    expect(gradientError(scaled(1.2), [x])).toBeGreaterThan(0.1);
    expect(gradientError(scaled(NaN), [x])).toBeNaN();
    expect(x).toBeNear([0.5, -1, 2], 0);
  });
});
