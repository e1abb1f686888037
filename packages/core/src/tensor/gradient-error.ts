import { peek, tf, update } from '@orrery-ml/backend';
import { Rng } from '../random.js';
import { valueAndGradients } from './gradients.js';

const STEPS = [1e-2, 3e-3, 1e-3, 3e-4, 1e-4];
const MAX_ONE_SIDED_STEP = 1e-3;

/**
 * Compares the gradients of `compute` with finite differences, at up to `samples` entries of
 * each parameter. A result that is not a scalar is reduced with fixed random weights.
 *
 * Large steps cross kinks and small ones drown in float32 rounding, so each entry is judged at the
 * step that suits it best.
 *
 * @returns The largest error, relative to the largest gradient of its parameter (or to a twentieth
 * of the largest of all, if that is more). Correct gradients give less than about 0.02.
 */
export function gradientError(
  compute: () => tf.Tensor,
  parameters: readonly tf.Variable[],
  samples = 8,
): number {
  const rng = new Rng('gradientError');
  return tf.tidy(() => {
    const { shape, size } = compute();
    const weights = Float32Array.from(
      { length: size },
      () => rng.uniform(0.5, 1.5) * (rng.integer(2) ? 1 : -1),
    );
    const objective = (): tf.Tensor => tf.sum(tf.mul(compute(), tf.tensor(weights, shape)));
    const measure = (): number =>
      tf.tidy(() => peek(compute()).reduce((sum, value, i) => sum + value * weights[i], 0));

    const atRest = measure();

    function slopes(parameter: tf.Variable, entry: number, step: number): number[] {
      const original = peek(parameter)[entry];
      const [above, below] = [step, -step].map((shift) => {
        update(parameter, (values) => (values[entry] = original + shift));
        return (measure() - atRest) / shift;
      });
      update(parameter, (values) => (values[entry] = original));
      // Right beside a kink, only the side away from it tells the slope.
      return step > MAX_ONE_SIDED_STEP
        ? [(above + below) / 2]
        : [(above + below) / 2, above, below];
    }

    const gradients = valueAndGradients(objective, parameters).gradients.map((gradient, i) =>
      gradient ? peek(gradient) : new Float32Array(parameters[i].size),
    );
    const sizes = gradients.map((values) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0));
    const floor = Math.max(1e-6, ...sizes) / 20;
    let worst = 0;
    parameters.forEach((parameter, i) => {
      for (const entry of rng.shuffled(gradients[i].keys()).slice(0, samples)) {
        let error = Infinity;
        for (const step of STEPS) {
          const gaps = slopes(parameter, entry, step).map((slope) =>
            Math.abs(slope - gradients[i][entry]),
          );
          error = Math.min(error, Math.min(...gaps) / Math.max(sizes[i], floor));
          if (error < 1e-3) break;
        }
        worst = Math.max(worst, error);
      }
    });
    return worst;
  });
}
