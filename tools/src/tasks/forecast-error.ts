import type { SequenceDataset } from '@orrery-ml/core';
import type { TrainedModel } from '@orrery-ml/train';
import { mean, range } from '../statistics.js';

/** Gives `[horizon, channels]` for the steps from `start` on, from the steps before it. */
export type Forecaster = (start: number) => readonly number[];

/** The readings of a dataset's one series, `[steps][channels]`. */
export function readingsOf({ items: [{ length, features }] }: SequenceDataset): number[][] {
  const width = features.real.length / length;
  return range(length).map((step) =>
    Array.from(features.real.subarray(step * width, (step + 1) * width)),
  );
}

/** A trained model's forecasts of all channels. */
export async function forecasterOf(
  model: TrainedModel,
  data: SequenceDataset,
): Promise<Forecaster> {
  const predictions = await model.predict(data);
  return (start) => model.targets.map(({ name }) => Number(predictions[start - 1].values[name]));
}

/** The mean squared error of the forecasts whose whole horizon lies in `steps`, which are consecutive. */
export function forecastError(
  readings: readonly number[][],
  steps: readonly number[],
  horizon: number,
  forecast: Forecaster,
): number {
  const errors = steps.slice(0, steps.length - horizon + 1).map((start) => {
    const actual = readings.slice(start, start + horizon).flat();
    return mean(forecast(start).map((value, i) => (value - actual[i]) ** 2));
  });
  return mean(errors);
}
