import fc from 'fast-check';
import { beforeEach, describe, expect } from 'vitest';
import { backends, oddSize, on, smallSize } from '../backends.fixture.js';
import { configureBackend, routines } from '../index.js';

export const flag = fc.boolean();
export const range = (length) => Array.from({ length }, (_, i) => i);
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** Runs a routine on copies of its arrays and returns them all, so stray writes show. */
export function run(name, args) {
  const copies = Object.fromEntries(
    Object.entries(args).map(([key, value]) => [key, value?.buffer ? value.slice() : value]),
  );
  routines[name](copies);
  return copies;
}

export function randomPattern(random, { rows, columns, form }) {
  if (form === 'fixed' && columns > 0) {
    return { rows, columns, perRow: 3, indices: random.integers(3 * rows, columns) };
  }
  const offsets = new Int32Array(rows + 1);
  random.integers(rows, columns > 0 ? 5 : 0).forEach((n, i) => (offsets[i + 1] = offsets[i] + n));
  if (form === 'segments') return { rows, columns: offsets[rows], offsets };
  return { rows, columns, offsets, indices: random.integers(offsets[rows], columns) };
}

/** Each entry as [row, column]. */
export function entriesOf({ rows, offsets, perRow, indices }) {
  const start = (row) => (offsets ? offsets[row] : row * perRow);
  return range(rows).flatMap((row) =>
    range(start(row + 1) - start(row)).map((i) => [
      row,
      indices?.[start(row) + i] ?? start(row) + i,
    ]),
  );
}

export const sparseShape = {
  rows: smallSize,
  columns: smallSize,
  width: oddSize,
  form: fc.constantFrom('rows', 'fixed', 'segments'),
};

/** Compares gradients with central differences of ⟨dy, out⟩ in each entry of the inputs. */
export function expectGradients(name, args, dy, gradients) {
  for (const [key, gradient] of Object.entries(gradients)) {
    const objective = (i, step) =>
      dot(run(name, { ...args, [key]: args[key].with(i, args[key][i] + step) }).out, dy);
    const slopes = range(gradient.length).map(
      (i) => (objective(i, 1e-3) - objective(i, -1e-3)) / 2e-3,
    );
    expect(gradient, key).toBeNear(slopes, 5e-3);
  }
}

/** Runs the tests on every backend, and hands them a comparison with the reference. */
export function onEachBackend(family, tests) {
  describe.each(backends)(`${family} on %s`, (backend) => {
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

    tests(expectReference);
  });
}
