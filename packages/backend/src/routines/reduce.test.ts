import fc from 'fast-check';
import { it } from 'vitest';
import { forAll, oddSize } from '../backends.fixture.js';
import { onEachBackend } from './routines.fixture.js';

onEachBackend('reduce', (expectReference) => {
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
});
