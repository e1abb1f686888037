import { gradientError, parameter, Rng, tf, updateParameter } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { add, denseZoh, map, polynomial, range, times } from './dense.fixture.js';
import { EulerUpdate, spectralRadius } from './euler.js';
import { CtdgSsmLayer, GraphFilter } from './index.js';
import { AFTER, BEFORE, BOTH } from './laplacians.js';
import { zohStep } from './zoh.js';

const filterOf = (edges, alpha) => new GraphFilter(edges, tf.tensor1d(alpha));
const matrix = (rows) => tf.tensor2d(rows);
const column = (values) => matrix(values.map((value) => [value]));
const expectNear = (actual, expected, tolerance = 2e-6) =>
  expect(actual).toBeNear(expected, tolerance);

const rng = new Rng('layer');
const random = (rows, width, draw = () => rng.normal()) =>
  range(rows).map(() => range(width).map(draw));
const threeRows = { rows: 3, ends: [0, 1, 1, 2], presence: [BOTH, AFTER] };
// Row 6 is isolated, and 7–8 joins two that were.
const mixed = {
  rows: 9,
  ends: [0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 4, 1, 5, 4, 7, 8],
  presence: [BOTH, BOTH, AFTER, BEFORE, BOTH, AFTER, BEFORE, AFTER],
};

describe('the zero-order hold', () => {
  it('should have the eigenvalues of M on three rows that were worked by hand', () => {
    const filter = filterOf(threeRows, [1, 1]);
    const m = filter.move(tf.eye(3), 1).arraySync();
    // The traces of M, M² and M³ settle its three eigenvalues.
    const powers = [m, times(m, m), times(m, times(m, m))];
    expectNear(
      powers.map((power) => power[0][0] + power[1][1] + power[2][2]),
      [1, 2, 3].map((k) => (-0.550173) ** k + 0.354911 ** k),
    );
  });

  it('should give the state that was worked by hand there', () => {
    const [h, u, z] = [
      [1, 0, 0],
      [0, 0.5, 0.5],
      [-0.5, -0.5, -0.5],
    ].map(column);
    expectNear(zohStep(h, u, z, filterOf(threeRows, [1, 1]), true), [0.698046, 0.31111, 0.351339]);
  });

  it('should be the plain state-space step when P = I', () => {
    const [h, b, step, a] = [random(9, 2), random(9, 2), 0.7, [-0.4, -3]];
    const [u, z] = [map(b, (value) => step * value), map(b, (_, __, j) => step * a[j])];
    expectNear(
      zohStep(matrix(h), matrix(u), matrix(z), filterOf(mixed, [1, 0]), true),
      map(h, (value, i, j) => value * Math.exp(z[i][j]) + (b[i][j] * Math.expm1(z[i][j])) / a[j]),
    );
  });

  it('should have M = 0 when no edge changes', () => {
    const filter = filterOf({ ...mixed, presence: mixed.presence.map(() => BOTH) }, [1, 2, 3]);
    expect(
      filter
        .change(matrix(random(9, 2)), 1)
        .dataSync()
        .every((value) => value === 0),
    ).toBe(true);
  });

  it.each([[[1, 0.01]], [[1, 5]], [[1, 1, 2]]])(
    'should match dense exponentials with α = %j',
    (alpha) => {
      const [h, u, z] = [random(9, 3), random(9, 3), random(9, 3, () => -rng.uniform(0, 2))];
      const expected = denseZoh(mixed, alpha, h, u, z);
      const largest = Math.max(...expected.flat().map(Math.abs));
      expectNear(
        zohStep(matrix(h), matrix(u), matrix(z), filterOf(mixed, alpha), true),
        expected,
        1e-5 * largest,
      );
    },
  );

  it('should say why it overflows', () => {
    const x = matrix(random(9, 1));
    expect(() => zohStep(x, x, x, filterOf(mixed, [1, 40, 80]), true)).toThrow(
      /no longer finite.*"filter"/,
    );
  });
});

describe('the Euler step', () => {
  const withoutDecay = (edges, alpha, h) =>
    new EulerUpdate(2, 0).forward(tf.zerosLike(h), h, filterOf(edges, alpha), true);
  const alpha = [0.25, 10, 20];

  it('should keep P H without input or decay', () => {
    const h = random(9, 2);
    const next = withoutDecay(mixed, alpha, matrix(h)).arraySync();
    expectNear(
      times(polynomial(mixed, AFTER, alpha), next),
      times(polynomial(mixed, BEFORE, alpha), h),
      1e-3,
    );
  });

  it('should restore the state when an edge is added and deleted', () => {
    const h = random(3, 2);
    const added = withoutDecay(threeRows, [1, 2], matrix(h));
    expect(Math.abs(added.arraySync()[2][0] - h[2][0])).toBeGreaterThan(0.01);
    expectNear(withoutDecay({ ...threeRows, presence: [BOTH, BEFORE] }, [1, 2], added), h, 1e-5);
  });

  it('should decay by δ H Aᵀ, with A of spectral radius 1', () => {
    const h = random(3, 2);
    // [[1, √3], [−√3, 3]] has complex eigenvalues, of modulus √6.
    const transposed = map(
      [
        [1, -Math.sqrt(3)],
        [Math.sqrt(3), 3],
      ],
      (value) => value / Math.sqrt(6),
    );
    const next = new EulerUpdate(2, 0.3).forward(
      tf.zeros([3, 2]),
      matrix(h),
      filterOf(threeRows, [1, 1]),
      false,
    );
    expectNear(next, add(h, times(h, transposed), -0.3));
    expect(spectralRadius(Float64Array.of(2, 100, 0, -3), 2)).toBeCloseTo(3, 6);
  });
});

describe('a layer', () => {
  it.each([
    ['zoh', [1, 0.7]],
    ['zoh', [1, 0.7, 0.4]],
    ['euler', [0.5, 2, 1]],
  ])(
    'should have the gradients of finite differences under %s, α = %j included',
    (update, start) => {
      const layer = new CtdgSsmLayer({ width: 3, update }, rng);
      if (update === 'zoh') updateParameter(layer.update.stepBias, (values) => values.fill(0));
      const [x, h] = [0, 1].map(() => parameter([9, 3], () => rng.normal()));
      const alpha = parameter([start.length], start);
      const compute = () => layer.forward(x, h, new GraphFilter(mixed, alpha)).output;
      for (const each of [alpha, x, h, ...layer.parameters().values()])
        expect(gradientError(compute, [each], 4)).toBeLessThan(0.01);
    },
  );

  it('should add GELU of the state to its input, and take a row of zeros', () => {
    const layer = new CtdgSsmLayer({ width: 2, update: 'euler', step: 0, topology: false }, rng);
    const filter = filterOf({ rows: 2, ends: [], presence: [] }, [0.5, 0.5]);
    const { state, output } = layer.forward(
      matrix([
        [3, -3],
        [0, 0],
      ]),
      tf.zeros([2, 2]),
      filter,
    );
    expectNear(state, [1, -1, 0, 0]);
    expectNear(output, [3.841345, -3.158655, 0, 0], 1e-5);
  });
});
