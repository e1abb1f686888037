import { describe, expect, it } from 'vitest';
import { Rng } from './index.js';

const draw = (count, next) => Array.from({ length: count }, next);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe('Rng', () => {
  it('should repeat, and fork the same way whatever was drawn', () => {
    const [a, b] = [new Rng(1), new Rng(1)];
    expect(draw(5, () => a.uniform())).toEqual(draw(5, () => b.uniform()));
    expect(a.fork('x').uniform()).toBe(new Rng(1).fork('x').uniform());
    expect(
      new Set([a.fork('x'), a.fork('y'), new Rng(1), new Rng(2)].map((rng) => rng.uniform())).size,
    ).toBe(4);
  });

  it('should have the moments of the normal distribution', () => {
    const rng = new Rng(2);
    const values = draw(40_000, () => rng.normal());
    expect([1, 2, 4].map((power) => mean(values.map((x) => x ** power)))).toBeNear([0, 1, 3], 0.02);
  });

  it('should shuffle into every order equally often', () => {
    const rng = new Rng(3);
    const counts = {};
    for (const order of draw(12_000, () => rng.shuffled('abc').join('')))
      counts[order] = (counts[order] ?? 0) + 1;
    expect(Object.values(counts)).toBeNear(
      draw(6, () => 2000),
      0.07,
    );
  });
});
