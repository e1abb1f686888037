import { describe, expect, it } from 'vitest';
import { inversePolynomial } from './inverse-polynomial.js';

describe('the polynomial for the inverse of a filter', () => {
  it.each([
    [[1, 0], 1e-6, 0],
    [[1, 0.01], 1e-6, 2],
    [[1, 0.01], 1e-3, 1],
    [[2, 2], 1e-6, 11],
  ])('should hold on the whole spectrum for α = %j within %f', (alpha, tolerance, degree) => {
    const coefficients = inversePolynomial(alpha, tolerance);
    expect(coefficients).toHaveLength(degree + 1);
    for (let x = -1; x <= 1; x += 1 / 16) {
      const inverse = coefficients.reduceRight((sum, c) => sum * x + c, 0);
      expect(Math.abs(inverse * (alpha[0] + alpha[1] * (1 + x)) - 1)).toBeLessThan(2 * tolerance);
    }
  });

  it.each([[[1, 5]], [[0, 1]], [[1, NaN]]])('should be none for α = %j', (alpha) => {
    expect(inversePolynomial(alpha, 1e-6)).toBeUndefined();
  });
});
