import type { GraphDataset, Rng, Split, Task } from '@orrery-ml/core';
import { divide, type Part, type SplitSpec, type Units } from '../split.js';

/** An item of a dataset, with the targets that one part of the split may see. */
export interface Example {
  readonly item: number;
  readonly targets: Float64Array;
}

export interface SplitExamples extends Record<Part, Example[]> {
  /** In the user's row or node numbers. */
  readonly split: Split;
  readonly note: string;
}

export const allExamples = (data: GraphDataset): Example[] =>
  data.items.map(({ targets }, item) => ({ item, targets }));

/** Whether the nodes of one graph are divided, and not graphs. */
export const isTransductive = (data: GraphDataset): boolean =>
  data.level === 'node' && data.items.length === 1;

const hasTarget = (targets: Float64Array): boolean => targets.some((value) => !Number.isNaN(value));

export function splitExamples(
  data: GraphDataset,
  task: Task,
  spec: SplitSpec | undefined,
  rng: Rng,
  withTest: boolean,
): SplitExamples {
  const width = data.targets.length;
  const byNode = isTransductive(data);
  const [{ nodeCount, targets: nodeTargets }] = data.items;
  const rowTargets = byNode
    ? Array.from({ length: nodeCount }, (_, node) =>
        nodeTargets.subarray(node * width, (node + 1) * width),
      )
    : data.items.map((graph) => graph.targets);
  // Rows without any target can be neither trained on nor scored.
  const labelled = [...rowTargets.keys()].filter((i) => hasTarget(rowTargets[i]));
  const { scaffolds } = data;
  const hasStrata = task !== 'regression' && (byNode || data.level === 'graph');
  const units: Units = {
    source: data.source,
    rows: byNode ? labelled : labelled.map((item) => data.rows[item]),
    rowCount: byNode ? nodeCount : data.rows.length + data.skipped.length,
    splits: data.splits,
    strata: hasStrata ? () => labelled.map((i) => rowTargets[i].join()) : undefined,
    scaffolds: scaffolds && !byNode ? () => pick(scaffolds(), labelled) : undefined,
  };
  const division = divide(units, spec, rng, withTest);

  function examplesOf(part: Part): Example[] {
    const chosen = pick(labelled, division[part]);
    if (!byNode || chosen.length === 0)
      return chosen.map((item) => ({ item, targets: rowTargets[item] }));
    const targets = new Float64Array(nodeTargets.length).fill(NaN);
    for (const node of chosen) targets.set(rowTargets[node], node * width);
    return [{ item: 0, targets }];
  }

  const { train, validation, test, name } = division;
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
      `Split (${name}): ${train.length} ${byNode ? 'nodes' : 'rows'} to train, ${validation.length} to validate, ` +
      (withTest ? `${test.length} to test` : 'and separate data to test') +
      (unlabelled > 0 ? `; ${unlabelled} have no target.` : '.'),
  };
}

export function pick<Item>(items: readonly Item[], positions: readonly number[]): Item[] {
  return positions.map((position) => items[position]);
}
