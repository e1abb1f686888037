import type { Dataset, Rng, Split, Task } from '@orrery-ml/core';
import { pick } from '../lists.js';
import { describeDivision, divide, type Part, type SplitSpec, type Units } from '../split.js';

/** An item of a dataset, with the targets that one part of the split may see. */
export interface Example {
  readonly item: number;
  readonly targets: Float64Array;
}

export interface SplitExamples extends Record<Part, Example[]> {
  /** In the user's row, node or step numbers. */
  readonly split: Split;
  readonly note: string;
}

export const allExamples = (data: Dataset): Example[] =>
  data.items.map(({ targets }, item) => ({ item, targets }));

/** Whether each node or step has its own targets, and not the item as a whole. */
export const isPerPart = (level: string): boolean => level === 'node' || level === 'step';

/** Whether the nodes or steps of one item are divided, and not items. */
export const isTransductive = (data: Dataset): boolean =>
  isPerPart(data.level) && data.items.length === 1;

const hasTarget = (targets: Float64Array): boolean => targets.some((value) => !Number.isNaN(value));

export function splitExamples(
  data: Dataset,
  task: Task,
  spec: SplitSpec | undefined,
  rng: Rng,
  withTest: boolean,
): SplitExamples {
  const width = data.targets.length;
  const byPart = isTransductive(data);
  const partTargets = data.items[0].targets;
  const partCount = partTargets.length / width;
  const rowTargets = byPart
    ? Array.from({ length: partCount }, (_, row) =>
        partTargets.subarray(row * width, (row + 1) * width),
      )
    : data.items.map((item) => item.targets);
  // Rows without any target can be neither trained on nor scored.
  const labelled = [...rowTargets.keys()].filter((i) => hasTarget(rowTargets[i]));
  const { scaffolds } = data;
  const hasStrata = task !== 'regression' && (byPart || !isPerPart(data.level));
  const units: Units = {
    source: data.source,
    rows: byPart ? labelled : labelled.map((item) => data.rows[item]),
    rowCount: byPart ? partCount : data.rows.length + data.skipped.length,
    splits: data.splits,
    timelines: byPart && data.level === 'step' ? [labelled.length] : undefined,
    strata: hasStrata ? () => labelled.map((i) => rowTargets[i].join()) : undefined,
    scaffolds: scaffolds && !byPart ? () => pick(scaffolds(), labelled) : undefined,
  };
  const division = divide(units, spec, rng, withTest);

  function examplesOf(part: Part): Example[] {
    const chosen = pick(labelled, division[part]);
    if (!byPart || chosen.length === 0)
      return chosen.map((item) => ({ item, targets: rowTargets[item] }));
    const targets = new Float64Array(partTargets.length).fill(NaN);
    for (const row of chosen) targets.set(rowTargets[row], row * width);
    return [{ item: 0, targets }];
  }

  const { train, validation, test } = division;
  const unlabelled = rowTargets.length - labelled.length;
  return {
    train: examplesOf('train'),
    validation: examplesOf('validation'),
    test: examplesOf('test'),
    split: {
      train: pick(units.rows, train),
      validation: pick(units.rows, validation),
      test: pick(units.rows, test),
    },
    note:
      describeDivision(division, byPart ? `${data.level}s` : 'rows', withTest) +
      (unlabelled > 0 ? `; ${unlabelled} have no target.` : '.'),
  };
}
