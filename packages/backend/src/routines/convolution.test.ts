import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { backends, forAll, nativeBackends, on, randomSource } from '../backends.fixture.js';
import { configureBackend, routines } from '../index.js';

const between = (min, max) => fc.integer({ min, max });
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const channels = fc.constantFrom(1, 2, 3, 8, 16, 17, 33, 50, 70);
const plain = { strideY: 1, strideX: 1, padTop: 0, padLeft: 0, inputs: 1, outputs: 1, batch: 1 };

/** The three results for random arrays. Each output starts as NaN, so that gaps show. */
function runAll(given, seed, { hasBias = false, relu = false } = {}) {
  const s = { ...given, outputs: given.depthwise ? given.inputs : given.outputs };
  const random = randomSource(seed);
  const x = random.floats(s.batch * s.height * s.width * s.inputs);
  const dy = random.floats(s.batch * s.outHeight * s.outWidth * s.outputs);
  const taps = s.kernelHeight * s.kernelWidth;
  const kernel = random.floats(taps * s.inputs * (s.depthwise ? 1 : s.outputs));
  const bias = hasBias ? random.floats(Math.max(s.inputs, s.outputs)) : undefined;
  const [y, dx, dKernel] = [dy, x, kernel].map((like) => like.slice().fill(NaN));
  routines.convolve({ ...s, x, kernel, bias, relu, out: y });
  routines.convolve({ ...s, transpose: true, x: dy, kernel, bias, relu, out: dx });
  routines.convolveKernelGradient({ ...s, x, dy, out: dKernel });
  return { x, dy, kernel, y, dx, dKernel };
}

function expectReference(backend, shape, seed, extras) {
  const expected = on('typescript', () => runAll(shape, seed, extras));
  const actual = on(backend, () => runAll(shape, seed, extras));
  for (const key of ['y', 'dx', 'dKernel']) expect(actual[key], key).toBeNear(expected[key], 1e-4);
}

const anyShape = {
  batch: between(0, 2),
  height: between(0, 6),
  width: between(1, 7),
  outHeight: between(1, 4),
  outWidth: between(0, 5),
  inputs: channels,
  outputs: channels,
  kernelHeight: between(1, 4),
  kernelWidth: between(1, 4),
  strideY: between(1, 3),
  strideX: between(1, 3),
  padTop: between(0, 4),
  padLeft: between(0, 2),
  depthwise: fc.boolean(),
};

const frames = { ...plain, batch: 3, height: 40, width: 41, outHeight: 20, outWidth: 21 };
const halving = { kernelHeight: 3, kernelWidth: 3, strideY: 2, strideX: 2, padTop: 1, padLeft: 1 };

describe.each(backends)('convolution on %s', (backend) => {
  it('should match a padded image worked by hand', () => {
    const sizes = { height: 2, width: 3, outHeight: 2, outWidth: 2, kernelHeight: 2 };
    const shape = { ...plain, ...sizes, kernelWidth: 2, strideX: 2, padTop: 1 };
    const [x, kernel] = [Float32Array.of(1, 2, 3, 4, 5, 6), Float32Array.of(1000, 100, 10, 1)];
    const out = new Float32Array(4);
    on(backend, () => routines.convolve({ ...shape, x, kernel, out }));
    expect([...out]).toEqual([12, 30, 1245, 3060]);
  });

  it('should give gradients that are the adjoints of the convolution', () => {
    forAll(anyShape, ({ seed, ...shape }) => {
      const { x, dy, kernel, y, dx, dKernel } = on(backend, () => runAll(shape, seed));
      expect([dot(x, dx), dot(kernel, dKernel)]).toBeNear([dot(y, dy), dot(y, dy)], 1e-3);
    });
  });

  it('should match the reference for any size, stride and padding', () => {
    const extras = fc.record({ hasBias: fc.boolean(), relu: fc.boolean() });
    forAll(
      { ...anyShape, extras },
      ({ seed, extras, ...shape }) => expectReference(backend, shape, seed, extras),
      120,
    );
  });

  it('should match the reference past one block of images, pixels or taps', () => {
    const line = { ...plain, height: 1, width: 420, outHeight: 1, outWidth: 12, kernelHeight: 1 };
    for (const depthwise of [false, true]) {
      expectReference(
        backend,
        { ...frames, ...halving, batch: 23, inputs: 2, outputs: 8, depthwise },
        1,
      );
      const long = { ...line, kernelWidth: 400, outputs: 4, depthwise };
      expectReference(backend, long, 2, { hasBias: true, relu: true });
    }
  });
});

it.each(nativeBackends)('should convolve to the same bits on any threads of %s', (name) => {
  for (const depthwise of [false, true]) {
    const shape = {
      ...frames,
      ...halving,
      batch: depthwise ? 15 : 20,
      inputs: 17,
      outputs: 24,
      depthwise,
    };
    const [alone, ...shared] = [1, 2, 5].map((threads) => {
      configureBackend({ name, threads });
      const { y, dx, dKernel } = runAll(shape, 3);
      return Buffer.concat([y, dx, dKernel].map((values) => Buffer.from(values.buffer)));
    });
    for (const result of shared) expect(result.equals(alone)).toBe(true);
  }
});

it.each([
  [{ strideX: 0 }, /strides must be 1 or more/],
  [{ depthwise: true, outputs: 2 }, /outputs must equal inputs/],
  [{ padTop: 2 ** 30 }, /at most/],
  [{ batch: 9 }, /x has 9999 entries/],
])('should refuse a bad convolution: %o', (change, message) => {
  const [x, kernel, out] = [9999, 99, 9999].map((length) => new Float32Array(length));
  const args = { ...frames, ...halving, x, kernel, out, ...change };
  expect(() => routines.convolve(args)).toThrow(message);
});
