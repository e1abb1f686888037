import { gradientError, parameter, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { rmsNorm } from './rms-norm.js';

describe('rmsNorm', () => {
  it('should scale each row by its own size, be it zero or huge', () => {
    const x = tf.tensor2d([1, 7, 0, 0, 1e30, -7e30], [3, 2]);
    expect(rmsNorm(x, tf.tensor1d([1, 2])).dataSync()).toBeNear([0.2, 2.8, 0, 0, 0.2, -2.8]);
  });

  it('should have the gradients of finite differences', () => {
    const [x, scale] = [parameter([3, 5], Math.cos), parameter([5], Math.sin)];
    expect(gradientError(() => rmsNorm(x, scale), [x, scale])).toBeLessThan(0.01);
  });

  it('should refuse a scale of another width', () => {
    expect(() => rmsNorm(tf.ones([3, 2]), tf.ones([3]))).toThrow(/rmsNorm/);
  });
});
