import { describe, expect, it } from 'vitest';
import { nativeBackends, randomSource } from '../backends.fixture.js';
import { configureBackend } from '../index.js';
import { randomPattern, range, run } from './routines.fixture.js';

describe.each(nativeBackends)('threads on %s', (backend) => {
  it('should give the same bits on any number of threads', () => {
    const [rows, width] = [9001, 150];
    const random = randomSource(5);
    const [x, out] = [random.floats(rows * width), new Float32Array(rows * width)];
    const [scale, shift, mean, variance] = range(4).map(() => random.floats(width));
    const pattern = randomPattern(random, { rows, columns: rows, form: 'fixed' });
    const jobs = [
      ['matmul', { m: rows, n: width, k: width, a: x, b: x }],
      ['matmul', { m: width, n: width, k: rows, transposeA: true, a: x, b: x }],
      ['sparseMatmul', { ...pattern, width, x }],
      ['sparseMatmul', { ...pattern, width, x, transpose: true }],
      ['batchNorm', { rows, width, measure: true, epsilon: 1e-5, x, scale, shift, mean, variance }],
      ['binary', { op: 'add', rows: 1, width: x.length, a: x, b: x.toReversed() }],
      ['unary', { op: 'gelu', size: x.length, x }],
      ['dropout', { size: x.length, rate: 0.5, seed: 1, x }],
    ];
    for (const [name, args] of jobs) {
      const [alone, ...shared] = [1, 2, 5].map((threads) => {
        configureBackend({ name: backend, threads });
        return Buffer.from(run(name, { ...args, out }).out.buffer);
      });
      for (const result of shared) expect(result.equals(alone), name).toBe(true);
    }
  });
});
