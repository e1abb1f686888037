import { describe, expect, it } from 'vitest';
import { gaussLegendre } from './gauss-legendre.js';

const integral = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

describe('gaussLegendre', () => {
  it('should give the closed form of three points', () => {
    const { nodes, weights } = gaussLegendre(3);
    expect(nodes).toBeNear([-Math.sqrt(0.6), 0, Math.sqrt(0.6)], 1e-15);
    expect(weights).toBeNear([5 / 9, 8 / 9, 5 / 9], 1e-15);
  });

  it.each([1, 2, 5, 16, 101])('should be exact below twice %i in degree', (count) => {
    const rule = gaussLegendre(count, 0, 1);
    for (let degree = 0; degree < 2 * count; degree++)
      expect(integral(rule, (x) => x ** degree)).toBeNear(1 / (degree + 1), 1e-13);
  });

  it('should refuse a rule without points', () => {
    expect(() => gaussLegendre(0)).toThrow(/count/);
  });
});
