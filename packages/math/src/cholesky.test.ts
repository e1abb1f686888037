import { Rng } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import * as math from './cholesky.js';

const rng = new Rng('cholesky');
const random = (length) => Float64Array.from({ length }, () => rng.normal());
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const n = 5;
const root = random(n * 8);
const matrix = math.matrixProduct(root, root, [n, 8, n], 'right');
const factor = math.cholesky(matrix, n);

/** The slope of `f` from `at` along `direction`. */
function slope(f, at, direction) {
  const [above, below] = [1e-6, -1e-6].map((step) => f(at.map((x, i) => x + step * direction[i])));
  return (above - below) / 2e-6;
}

describe('cholesky', () => {
  it('should factor, invert and solve a matrix worked by hand', () => {
    const small = math.cholesky(Float64Array.of(4, 2, 2, 10), 2);
    expect(small).toBeNear([2, 0, 1, 3], 1e-14);
    expect(math.logDeterminant(small, 2)).toBeNear(Math.log(36), 1e-14);
    expect(math.choleskyInverse(small, 2)).toBeNear([10 / 36, -2 / 36, -2 / 36, 4 / 36], 1e-14);
    expect(math.choleskySolve(small, 2, Float64Array.of(8, 22))).toBeNear([1, 2], 1e-14);
    expect(math.cholesky(new Float64Array(0), 0)).toHaveLength(0);
  });

  it('should solve for several columns', () => {
    const b = random(n * 3);
    const x = math.choleskySolve(factor, n, b);
    expect(math.matrixProduct(matrix, x, [n, n, 3])).toBeNear(b, 1e-10);
  });

  it('should have gradients that match finite differences', () => {
    const [b, dx, noise] = [random(n * 3), random(n * 3), random(n * n)];
    const direction = math.matrixProduct(noise, noise, [n, n, n], 'right');
    const solved = (k, rows) => dot(math.solveTriangular(math.cholesky(k, n), n, rows), dx);
    const x = math.solveTriangular(factor, n, b);
    const { dFactor, dB } = math.solveTriangularGradient(factor, n, x, dx);
    const dMatrix = math.choleskyGradient(factor, n, dFactor);
    expect(dot(dMatrix, direction)).toBeNear(slope((k) => solved(k, b), matrix, direction));
    expect(dot(dB, dx)).toBeNear(slope((rows) => solved(matrix, rows), b, dx));

    const inverseOf = (k) => math.invertTriangular(math.cholesky(k, n), n);
    const whitened = (k, rows) => math.matrixProduct(rows, inverseOf(k), [3, n, n], 'right');
    const both = math.whiteningGradient(inverseOf(matrix), n, whitened(matrix, b), dx);
    expect(dot(both.dMatrix, direction)).toBeNear(
      slope((k) => dot(whitened(k, b), dx), matrix, direction),
    );
    expect(dot(both.dRows, dx)).toBeNear(slope((rows) => dot(whitened(matrix, rows), dx), b, dx));
  });

  it('should raise the jitter, say so, and at its limit name the cause', () => {
    const notes = [];
    const options = { name: 'K', advice: 'Drop a row.', jitter: 1e-6, note: (m) => notes.push(m) };
    const factorOf = (off) => math.jitteredCholesky(Float64Array.of(1, off, off, 1), 2, options);
    expect(factorOf(1.00005)[0]).toBeNear(Math.sqrt(1.0001), 1e-12);
    expect(notes).toEqual(['K was not positive definite, so its jitter was raised to 1e-4.']);
    expect(() => factorOf(2)).toThrow(/K is not positive definite.*Drop a row/);
    expect(() => factorOf(NaN)).toThrow(/K is not finite/);
  });
});
