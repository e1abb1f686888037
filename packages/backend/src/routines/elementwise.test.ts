import { expect, it } from 'vitest';
import { forAll, oddSize } from '../backends.fixture.js';
import { expectGradients, onEachBackend, run } from './routines.fixture.js';

const unaryOps =
  'relu sigmoid tanh gelu geluTanh silu softplus exp log sqrt square abs negate'.split(' ');

onEachBackend('elementwise routines', (expectReference) => {
  it.each(unaryOps)('should compute %s and its slope', (op) => {
    forAll(
      { size: oddSize },
      ({ size }, random) => {
        const [x, dy, out] = [
          random.floats(size).map((v) => 9 * v),
          random.floats(size),
          random.floats(size),
        ];
        expectReference('unary', { op, size, x, out }, 1e-6);
        expectReference('unaryGradient', { op, size, x, dy, dx: out }, 2e-6);
      },
      15,
    );
    const extremes = Float32Array.of(0, 1e-40, 1e-8, 30, -30, 88, -100, 200, -200, NaN);
    expectReference('unary', { op, size: 10, x: extremes, out: new Float32Array(10) }, 1e-6);

    const x = Float32Array.of(0.2, 0.7, 1.9, ...(['log', 'sqrt'].includes(op) ? [] : [-0.4, -2]));
    const [size, dy] = [x.length, x.toReversed()];
    const { dx } = run('unaryGradient', { op, size, x, dy, dx: x });
    expectGradients('unary', { op, size, x, out: x }, dy, { x: dx });
  });

  it('should match tabulated values of the normal distribution in gelu', () => {
    const x = Float32Array.of(1, -2);
    expect(run('unary', { op: 'gelu', size: 2, x, out: x }).out).toBeNear(
      [0.8413447, -0.0455003],
      1e-6,
    );
  });

  it('should scale and add', () => {
    forAll(
      { size: oddSize },
      ({ size }, random) => {
        const [a, b] = [random.floats(size), random.floats(size)];
        const args = { size, scaleA: 2, scaleB: -3, a, out: b };
        expect(run('scaledAdd', { ...args, b }).out).toBeNear(a.map((x, i) => 2 * x - 3 * b[i]));
        expect(run('scaledAdd', args).out).toBeNear(a.map((x) => 2 * x));
      },
      20,
    );
  });

  it('should drop the asked share, with one mask for one seed', () => {
    const x = new Float32Array(10_001).fill(1);
    const args = { size: x.length, rate: 0.3, seed: 7, x, out: x };
    const { out } = expectReference('dropout', args);
    expect(out.filter((value) => value === 0).length / x.length).toBeNear(0.3, 0.01);
    expect(Math.max(...out)).toBeNear(1 / 0.7);
    expect(run('dropout', { ...args, seed: 8 }).out).not.toBeNear(out);
  });
});
