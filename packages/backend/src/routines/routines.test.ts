import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { backends, forAll, nativeBackends, oddSize, on } from '../backends.fixture.js';
import { randomSource, smallSize } from '../backends.fixture.js';
import { configureBackend, routines } from '../index.js';

const unaryOps =
  'relu sigmoid tanh gelu geluTanh silu softplus exp log sqrt square abs negate'.split(' ');
const flag = fc.boolean();
const range = (length) => Array.from({ length }, (_, i) => i);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** Runs a routine on copies of its arrays and returns them all, so stray writes show. */
function run(name, args) {
  const copies = Object.fromEntries(
    Object.entries(args).map(([key, value]) => [key, value?.buffer ? value.slice() : value]),
  );
  routines[name](copies);
  return copies;
}

function randomPattern(random, { rows, columns, form }) {
  if (form === 'fixed' && columns > 0) {
    return { rows, columns, perRow: 3, indices: random.integers(3 * rows, columns) };
  }
  const offsets = new Int32Array(rows + 1);
  random.integers(rows, columns > 0 ? 5 : 0).forEach((n, i) => (offsets[i + 1] = offsets[i] + n));
  if (form === 'segments') return { rows, columns: offsets[rows], offsets };
  return { rows, columns, offsets, indices: random.integers(offsets[rows], columns) };
}

/** Each entry as [row, column]. */
function entriesOf({ rows, offsets, perRow, indices }) {
  const start = (row) => (offsets ? offsets[row] : row * perRow);
  return range(rows).flatMap((row) =>
    range(start(row + 1) - start(row)).map((i) => [
      row,
      indices?.[start(row) + i] ?? start(row) + i,
    ]),
  );
}

const sparseShape = {
  rows: smallSize,
  columns: smallSize,
  width: oddSize,
  form: fc.constantFrom('rows', 'fixed', 'segments'),
};

describe.each(backends)('routines on %s', (backend) => {
  beforeEach(() => {
    configureBackend({ name: backend, threads: 2 });
  });

  function expectReference(name, args, tolerance = 2e-5) {
    const expected = on('typescript', () => run(name, args));
    const actual = on(backend, () => run(name, args));
    for (const key in args) {
      if (args[key]?.buffer) expect(actual[key], key).toBeNear(expected[key], tolerance);
    }
    return actual;
  }

  /** Compares gradients with central differences of ⟨dy, out⟩ in each entry of the inputs. */
  function expectGradients(name, args, dy, gradients) {
    for (const [key, gradient] of Object.entries(gradients)) {
      const objective = (i, step) =>
        dot(run(name, { ...args, [key]: args[key].with(i, args[key][i] + step) }).out, dy);
      const slopes = range(gradient.length).map(
        (i) => (objective(i, 1e-3) - objective(i, -1e-3)) / 2e-3,
      );
      expect(gradient, key).toBeNear(slopes, 5e-3);
    }
  }

  it('should multiply matrices worked by hand', () => {
    const [a, b] = [Float32Array.of(1, 2, 3, 4, 5, 6), Float32Array.of(1, 0, -1, 1, 2, -2)];
    const args = { m: 2, n: 2, k: 3, a, b, out: new Float32Array(4) };
    expect(run('matmul', args).out).toBeNear([5, -4, 11, -7]);
    const fused = { ...args, bias: Float32Array.of(1, 5), relu: true };
    expect(run('matmul', fused).out).toBeNear([6, 1, 12, 0]);
  });

  it.each([
    ['matmul', Float32Array, 2e-5],
    ['matmul64', Float64Array, 1e-13],
  ])('should run %s in every form', (name, Type, tolerance) => {
    const flags = { transposeA: flag, transposeB: flag, accumulate: flag, relu: flag };
    const sizes = { m: oddSize, n: oddSize, k: oddSize, batch: fc.nat(2), gap: fc.nat(2) };
    forAll({ ...sizes, ...flags, hasBias: flag }, ({ gap, hasBias, ...args }, random) => {
      const { m, n, k, batch } = args;
      const strideA = (args.transposeA ? m : k) + gap;
      const strideB = (args.transposeB ? k : n) + gap;
      const arrays = {
        a: random.floats(batch * (args.transposeA ? k : m) * strideA, Type),
        b: random.floats(batch * (args.transposeB ? n : k) * strideB, Type),
        out: random.floats(batch * m * (n + gap), Type),
        bias: hasBias ? random.floats(n, Type) : undefined,
      };
      const strides = gap > 0 ? { strideA, strideB, strideOut: n + gap } : {};
      expectReference(name, { ...args, ...strides, ...arrays }, tolerance);
    });
  });

  it('should multiply long columns, which are summed in parts', () => {
    const random = randomSource(4);
    const [m, n, k] = [7, 19, 2051];
    const [a, b, out, bias] = [k * m, k * n, m * n, n].map((length) => random.floats(length));
    expectReference(
      'matmul',
      { m, n, k, a, b, out, bias, transposeA: true, accumulate: true },
      1e-4,
    );
  });

  it.each([
    [4099, 5],
    [3, 530],
  ])('should normalise %i rows of %i columns, in parts and bands', (rows, width) => {
    const args = { ...normArgs(randomSource(6), rows, width), measure: true, relu: true };
    expectReference('batchNormGradient', expectReference('batchNorm', args), 1e-4);
  });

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

  it('should reduce the middle axis', () => {
    const op = fc.constantFrom('sum', 'sumOfSquares', 'max');
    const length = fc.oneof(oddSize, fc.constant(4200));
    forAll(
      { op, outer: fc.nat(2), length, inner: fc.oneof(fc.constant(1), oddSize) },
      (args, random) => {
        const x = random.floats(args.outer * args.length * args.inner);
        expectReference(
          'reduce',
          { ...args, x, out: random.floats(args.outer * args.inner) },
          1e-4,
        );
      },
      40,
    );
  });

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

  it('should multiply by a sparse matrix as by its dense form', () => {
    forAll(
      { ...sparseShape, transpose: flag, isWeighted: flag, adds: flag },
      (drawn, random) => {
        const { width, transpose } = drawn;
        const pattern = randomPattern(random, drawn);
        const entries = entriesOf(pattern);
        const weights = drawn.isWeighted ? random.floats(entries.length) : undefined;
        const dense = new Float32Array(pattern.rows * pattern.columns);
        entries.forEach(
          ([row, column], e) => (dense[row * pattern.columns + column] += weights?.[e] ?? 1),
        );
        const [m, k] = transpose
          ? [pattern.columns, pattern.rows]
          : [pattern.rows, pattern.columns];
        const [x, out] = [random.floats(k * width), random.floats(m * width)];
        const addend = drawn.adds ? random.floats(m * width) : undefined;
        const start = out.map((_, i) => 0.5 * (addend?.[i] ?? 0));
        const product = {
          m,
          n: width,
          k,
          transposeA: transpose,
          a: dense,
          b: x,
          out: start,
          accumulate: true,
        };
        const args = { ...pattern, width, transpose, weights, x, addend, addendScale: 0.5, out };
        expect(run('sparseMatmul', args).out).toBeNear(run('matmul', product).out);
      },
      150,
    );
  });

  it('should take dot products and maxima over sparse rows', () => {
    forAll(sparseShape, (drawn, random) => {
      const { width } = drawn;
      const pattern = randomPattern(random, drawn);
      const entries = entriesOf(pattern);
      const [a, b] = [random.floats(pattern.rows * width), random.floats(pattern.columns * width)];
      const rowOf = (values, i) => values.subarray(i * width, (i + 1) * width);
      const dots = run('sparseDot', {
        ...pattern,
        width,
        a,
        b,
        out: random.floats(entries.length),
      });
      expect(dots.out).toBeNear(
        entries.map(([row, column]) => dot(rowOf(a, row), rowOf(b, column))),
      );

      const winners = new Int32Array(a.length);
      const { out } = expectReference('sparseMax', { ...pattern, width, x: b, out: a, winners });
      const largest = range(a.length).map((at) => {
        const own = entries.filter(([row]) => row === Math.floor(at / width));
        return own.length
          ? Math.max(...own.map(([, column]) => b[column * width + (at % width)]))
          : 0;
      });
      expect(out).toBeNear(largest);
    });
  });

  it('should mix interleaved matrices, with the slopes in their weights as dots', () => {
    forAll({ ...sparseShape, groups: fc.integer({ min: 1, max: 3 }) }, (drawn, random) => {
      const { rows, width, groups } = drawn;
      const pattern = randomPattern(random, { ...drawn, rows: rows * groups });
      const [addend, probe, out] = range(3).map(() => random.floats(rows * width));
      const [weights, x] = [random.floats(groups), random.floats(pattern.columns * width)];
      const dots = random.floats(rows * groups);
      const args = { ...pattern, groups, width, weights, x, addend, probe, out, dots };
      const result = expectReference('sparseMix', args);
      const perGroup = range(groups).map((g) =>
        dot(
          result.dots,
          range(dots.length).map((i) => +(i % groups === g)),
        ),
      );
      expectGradients('sparseMix', args, probe, { weights: perGroup });
    });
  });

  function rectifiedArgs(random, drawn) {
    const { width } = drawn;
    const pattern = randomPattern(random, drawn);
    const [x, dx] = range(2).map(() => random.floats(pattern.columns * width));
    const [out, dy] = range(2).map(() => random.floats(pattern.rows * width));
    const [table, dTable] = range(2).map(() => random.floats(3 * width));
    const lookup = random.integers(entriesOf(pattern).length, 3);
    const selfScale = pattern.rows === pattern.columns ? 1.5 : 0;
    return { ...pattern, width, tableRows: 3, selfScale, lookup, x, table, out, dy, dx, dTable };
  }

  it('should sum rectified messages, and differentiate the sum', () => {
    forAll(sparseShape, (drawn, random) => {
      const args = rectifiedArgs(random, drawn);
      expectReference('rectifiedSum', args);
      expectReference('rectifiedSumGradient', args);
    });
    const large = { rows: 1100, columns: 1100, width: 5, form: 'rows' }; // summed in parts
    expectReference('rectifiedSumGradient', rectifiedArgs(randomSource(3), large), 1e-4);
    const args = rectifiedArgs(randomSource(3), { rows: 4, columns: 4, width: 3, form: 'rows' });
    const { dx, dTable } = run('rectifiedSumGradient', args);
    expectGradients('rectifiedSum', args, args.dy, { x: dx, table: dTable });
  });

  it('should take an Adam step', () => {
    forAll(
      { size: oddSize },
      ({ size }, random) => {
        const [gradient, weights, first] = range(3).map(() => random.floats(size));
        const second = random.floats(size).map(Math.abs);
        const rates = { stepSize: 0.1, firstRate: 0.1, secondRate: 0.01, decay: 0.02 };
        const rest = { secondCorrection: 3, epsilon: 1e-8, gradientScale: 0.5 };
        expectReference('adam', { size, gradient, weights, first, second, ...rates, ...rest });
      },
      20,
    );
  });

  it.each([
    [{ indices: Int32Array.of(0, 3) }, /index 3 at position 1 is outside \[0, 3\)/],
    [{ indices: Int32Array.of(-1, 0) }, /index -1 at position 0/],
    [{ indices: Int32Array.of(0, -(2 ** 31)) }, /outside/],
    [{ indices: Int32Array.of(0) }, /indices has 1 entries/],
    [{ indices: [0, 1] }, /Int32Array/],
    [{ offsets: Int32Array.of(0, 9, 2) }, /never fall/],
    [{ offsets: Int32Array.of(-4, 1, 2) }, /start at 0/],
    [{ offsets: Int32Array.of(0, 1, 4), indices: undefined }, /4 rows of only 3/],
    [{ out: new Float32Array(3) }, /out has 3 entries, but the sizes need 4/],
    [{ x: new Float64Array(6) }, /Float32Array/],
    [{ width: 1.5 }, /width must be a whole number/],
    [{ rows: -1 }, /rows must be a whole number/],
  ])('should refuse bad arguments: %o', (change, message) => {
    const pattern = { rows: 2, columns: 3, indices: Int32Array.of(0, 1) };
    const args = { ...pattern, width: 2, x: new Float32Array(6), out: new Float32Array(4) };
    expect(() => routines.sparseMatmul({ ...args, ...change })).toThrow(message);
  });

  it('should refuse a table row out of range', () => {
    const args = rectifiedArgs(randomSource(3), { rows: 4, columns: 4, width: 3, form: 'fixed' });
    args.lookup[9] = 3;
    expect(() => routines.rectifiedSum(args)).toThrow(/lookup: index 3 at position 9/);
  });
});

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
