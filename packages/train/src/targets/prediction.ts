import type { TargetEncoding } from './encoding.js';
import { argmax } from './objective.js';

/** What a model says of one input row, or of one node in it. */
export interface Prediction {
  /** The input row, from 0. */
  readonly row: number;
  /** For node targets. */
  readonly node?: number;
  /** By target: a number in original units, or a class name. Empty if there is an `error`. */
  readonly values: Readonly<Record<string, number | string>>;
  /** By target and class, for classification. */
  readonly probabilities?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Why a skipped row has no prediction. */
  readonly error?: string;
}

function softmax(logits: readonly number[]): number[] {
  const peak = logits[argmax(logits)];
  const weights = logits.map((logit) => Math.exp(logit - peak));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** One row of a network's outputs, in the user's terms. */
export function decode(
  { task, columns }: TargetEncoding,
  outputs: Float32Array,
): Pick<Prediction, 'values' | 'probabilities'> {
  if (task === 'regression') {
    const entries = columns.map(
      ({ name, mean, deviation }, i) => [name, mean + deviation * outputs[i]] as const,
    );
    return { values: Object.fromEntries(entries) };
  }
  const decoded = columns.map(({ name, classes = [] }, i) => {
    const shares = softmax(task === 'multiclass' ? [...outputs] : [0, outputs[i]]);
    const byClass = Object.fromEntries(classes.map((label, code) => [label, shares[code]]));
    return { name, label: classes[argmax(shares)], byClass };
  });
  return {
    values: Object.fromEntries(decoded.map(({ name, label }) => [name, label])),
    probabilities: Object.fromEntries(decoded.map(({ name, byClass }) => [name, byClass])),
  };
}
