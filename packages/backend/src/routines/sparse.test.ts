import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, randomSource } from '../backends.fixture.js';
import { routines } from '../index.js';
import {
  dot,
  entriesOf,
  expectGradients,
  flag,
  onEachBackend,
  randomPattern,
  range,
  run,
  sparseShape,
} from './routines.fixture.js';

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

onEachBackend('sparse routines', (expectReference) => {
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
