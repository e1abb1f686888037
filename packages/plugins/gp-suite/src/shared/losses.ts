// Losses over the cells that have a value. Each returns its sum, and writes each cell's slope.
import type { TableRow } from '@orrery-ml/core';
import { LOG_TWO_PI, sigmoid } from './special.js';

export interface Cells {
  /** `[rows, targets]` */
  readonly outputs: Float32Array;
  readonly rows: readonly TableRow[];
  /** `[rows, targets]`, all 0 at first. */
  readonly slopes: Float32Array;
  /** An output stands for `centre + unit · output`. */
  readonly centres: Float64Array;
  readonly units: Float64Array;
}

/** Squared errors and how many there were, for each noise variance. */
export interface Residuals {
  readonly sums: Float64Array;
  readonly counts: Float64Array;
}

export function gaussianLoss(
  { outputs, rows, slopes, centres, units }: Cells,
  noise: Float64Array,
  dNoise: Float64Array,
): number {
  const width = centres.length;
  const reciprocals = units.map((unit) => 1 / unit);
  const precisions = noise.map((variance) => 1 / variance);
  const [squares, counts] = [new Float64Array(width), new Float64Array(width)];
  rows.forEach(({ targets, missing }, row) => {
    for (let i = 0, at = row * width; i < width; i++, at++) {
      if (missing[i]) continue;
      const gap = outputs[at] - (targets[i] - centres[i]) * reciprocals[i];
      slopes[at] = gap * precisions[i];
      squares[i] += gap * gap;
      counts[i]++;
    }
  });
  let loss = 0;
  for (let i = 0; i < width; i++) {
    loss += (counts[i] * (LOG_TWO_PI + Math.log(noise[i])) + squares[i] / noise[i]) / 2;
    dNoise[i] = (counts[i] - squares[i] / noise[i]) / (2 * noise[i]);
  }
  return loss;
}

export function generalLoss(
  { outputs, rows, slopes }: Cells,
  logLikelihood: (y: number, column: number, output: number) => { value: number; dMean: number },
): number {
  let loss = 0;
  rows.forEach(({ targets, missing }, row) => {
    for (let i = 0, at = row * targets.length; i < targets.length; i++, at++) {
      if (missing[i]) continue;
      const { value, dMean } = logLikelihood(targets[i], i, outputs[at]);
      loss -= value;
      slopes[at] = -dMean;
    }
  });
  return loss;
}

/**
 * Each row's mean squared error.
 * @param variances - How many noise variances there are. Without any, the outputs are logits.
 */
export function squaredLoss(
  { outputs, rows, slopes, centres, units }: Cells,
  variances?: number,
): { value: number; residuals: Residuals } {
  const width = centres.length;
  const groups = variances ?? 1;
  const [sums, counts] = [new Float64Array(groups), new Float64Array(groups)];
  let value = 0;
  rows.forEach(({ targets, missing }, row) => {
    const share = 1 / missing.reduce((seen, gap) => seen + 1 - gap, 0);
    for (let i = 0, at = row * width; i < width; i++, at++) {
      if (missing[i]) continue;
      const guess = variances ? outputs[at] : sigmoid(outputs[at]);
      const gap = guess - (targets[i] - centres[i]) / units[i];
      value += share * gap * gap;
      slopes[at] = 2 * share * gap * (variances ? 1 : guess * (1 - guess));
      sums[i % groups] += gap * gap;
      counts[i % groups]++;
    }
  });
  return { value, residuals: { sums, counts } };
}
