import { SequenceBatch, type Sequence, type SequenceSignature } from '@orrery-ml/core';

/** Each channel's mean over the readings that are there. A gap is 0 already, and stays so. */
function centre(window: Sequence): { window: Sequence; means: Float64Array } {
  const { length, features, missing } = window;
  const width = features.real.length / length;
  const [sums, counts] = [new Float64Array(width), new Float64Array(width)];
  features.real.forEach((value, at) => {
    sums[at % width] += value;
    counts[at % width] += missing?.[at] ? 0 : 1;
  });
  const means = sums.map((sum, channel) => sum / Math.max(counts[channel], 1));
  const real = features.real.map((value, at) => (missing?.[at] ? 0 : value - means[at % width]));
  return { window: { ...window, features: { ...features, real } }, means };
}

/**
 * Takes each window's level off it, so that a forecast holds at levels that training never saw.
 * `levels` is `[windows, horizon, forecast channels]`, to add back.
 */
export function centreWindows(
  { sequences }: SequenceBatch,
  { horizon, channels }: NonNullable<SequenceSignature['forecast']>,
): { batch: SequenceBatch; levels: Float32Array } {
  const centred = sequences.map(centre);
  const outputs = horizon * channels.length;
  const levels = new Float32Array(sequences.length * outputs).map(
    (_, at) => centred[Math.floor(at / outputs)].means[channels[at % channels.length]],
  );
  return { batch: new SequenceBatch(centred.map(({ window }) => window)), levels };
}
