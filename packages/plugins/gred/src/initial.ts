import { updateParameter, type Module, type Rng } from '@orrery-ml/core';

/** The deviation of a standard normal that is cut at ±2. */
const TRUNCATED_DEVIATION = 0.8796256610342398;

/** A normal cut at two deviations, and scaled to have this variance. */
export function truncatedNormal(variance: number, rng: Rng): number {
  let draw = rng.normal();
  while (Math.abs(draw) > 2) draw = rng.normal();
  return (draw * Math.sqrt(variance)) / TRUNCATED_DEVIATION;
}

/** Starts each dense layer in the module anew: weights of variance 1 / inputs, and no bias. */
export function withDenseStart<Part extends Module>(module: Part, rng: Rng): Part {
  for (const [name, weights] of module.parameters()) {
    const draw = (): number =>
      name.endsWith('weight') ? truncatedNormal(1 / weights.shape[0], rng) : 0;
    if (!/(weight|bias)$/.test(name)) continue;
    updateParameter(weights, (values) => {
      values.set(values.map(draw));
    });
  }
  return module;
}
