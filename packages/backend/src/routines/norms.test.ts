import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, oddSize, randomSource, smallSize } from '../backends.fixture.js';
import { expectGradients, flag, onEachBackend, range, run } from './routines.fixture.js';

function normArgs(random, rows, width) {
  const [x, dy, out, dx] = range(4).map(() => random.floats(rows * width));
  const [scale, shift, mean, dScale, dShift] = range(5).map(() => random.floats(width));
  const variance = random.floats(width).map((value) => value + 1.5);
  const moments = random.floats(2 * rows);
  return {
    rows,
    width,
    epsilon: 1e-2,
    x,
    dy,
    out,
    dx,
    scale,
    shift,
    mean,
    variance,
    dScale,
    dShift,
    moments,
  };
}

onEachBackend('norms', (expectReference) => {
  it('should normalise columns and rows of any shape', () => {
    const rows = fc.oneof(smallSize, fc.constant(600));
    forAll(
      { rows, width: oddSize, measure: flag, relu: flag, adds: flag },
      (drawn, random) => {
        const args = { ...normArgs(random, drawn.rows, drawn.width), ...drawn };
        const measured = expectReference('batchNorm', {
          ...args,
          residual: drawn.adds ? args.dy : undefined,
        });
        expectReference('batchNormGradient', measured, 1e-4);
        expectReference('layerNormGradient', expectReference('layerNorm', args), 1e-4);
        expectReference('softmax', args);
      },
      30,
    );
  });

  it('should measure a small variance around a large mean', () => {
    const x = Float32Array.from({ length: 1000 }, (_, i) => 10_000 + (i % 2));
    const measured = run('batchNorm', { ...normArgs(randomSource(1), 1000, 1), x, measure: true });
    expect([measured.mean[0], measured.variance[0]]).toBeNear([10_000.5, 0.25], 1e-6);
  });

  it.each([
    ['batchNorm', { measure: true, relu: true }],
    ['batchNorm', { measure: false, relu: false }],
    ['layerNorm', {}],
  ])('should differentiate %s %j', (name, flags) => {
    const args = { ...normArgs(randomSource(2), 5, 3), ...flags };
    const { dx, dScale, dShift } = run(`${name}Gradient`, run(name, args));
    expectGradients(name, args, args.dy, { x: dx, scale: dScale, shift: dShift });
  });

  it.each([
    [4099, 5],
    [3, 530],
  ])('should normalise %i rows of %i columns, in parts and bands', (rows, width) => {
    const args = { ...normArgs(randomSource(6), rows, width), measure: true, relu: true };
    expectReference('batchNormGradient', expectReference('batchNorm', args), 1e-4);
  });
});
