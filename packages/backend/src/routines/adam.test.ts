import { it } from 'vitest';
import { forAll, oddSize } from '../backends.fixture.js';
import { onEachBackend, range } from './routines.fixture.js';

onEachBackend('adam', (expectReference) => {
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
});
