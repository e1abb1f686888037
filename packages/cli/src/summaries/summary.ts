import type { FeatureSchema } from '@orrery-ml/core';
import { listed } from '../terminal.js';

/** What there is to say of a dataset of one kind. */
export interface Summary {
  /** Such as `188 graphs`. */
  readonly short: string;
  /** For `--json`. */
  readonly facts: Readonly<Record<string, unknown>>;
  /** The same for people, each with a heading. */
  readonly rows: readonly string[][];
  readonly warnings: readonly string[];
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeFeatures({ categorical, real }: FeatureSchema): string {
  const parts = categorical.map(
    ({ name, levels }) => `${name} (${counted(levels.length, 'level')})`,
  );
  return listed(real.length > 0 ? [...parts, `${real.length} real`] : parts);
}
