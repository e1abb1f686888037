import { updateParameter, type Parameter } from '@orrery-ml/core';
import type { FeatureEncoder, Linear } from '@orrery-ml/nn';

function fill(target: Parameter | undefined, value: number): void {
  if (target) updateParameter(target, (values) => values.fill(value));
}

/** Sets a square linear map to W = I, b = 0. */
export function makeIdentity({ weight, bias }: Linear): void {
  const [width] = weight.shape;
  fill(bias, 0);
  updateParameter(weight, (values) => {
    for (let i = 0; i < values.length; i++) values[i] = Number(i % (width + 1) === 0);
  });
}

/** Sets a linear map to give `value` in every channel, whatever its input. */
export function makeConstant({ weight, bias }: Linear, value: number): void {
  fill(weight, 0);
  fill(bias, value);
}

/** Sets an encoder of so many categorical columns to give every row the vector of ones. */
export function makeOnes(encoder: FeatureEncoder, categoricalColumns: number): void {
  const terms = categoricalColumns + (encoder.linear ? 1 : 0);
  fill(encoder.constant, 1);
  fill(encoder.embeddings?.table, 1 / terms);
  if (encoder.linear) makeConstant(encoder.linear, 1 / terms);
}
