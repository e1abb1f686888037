import { OrreryError, pacer, transformGraph } from '@orrery-ml/core';
import type { DataKind, Graph, GraphTransform, Item, MemoryEstimate } from '@orrery-ml/core';
import type { Supervision } from '../loop/events.js';
import type { Declared } from '../pipeline.js';
import type { ItemKind } from './item-kind.js';

const GIGABYTE = 2 ** 30;

/** What work on a set of items may spend. */
export interface Allowance {
  readonly batchSize: number;
  readonly memoryBudget: number;
}

const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);
const sumOfLargest = (values: readonly number[], count: number): number =>
  sum(values.toSorted((a, b) => b - a).slice(0, count));

function checkBudget<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  { definition, record, signature }: Declared<Kind>,
  items: readonly Item<Kind>[],
  transforms: readonly GraphTransform[],
  { batchSize, memoryBudget }: Allowance,
): void {
  type Estimate = (item: Item<Kind>) => MemoryEstimate | undefined;
  const sources: { estimate: Estimate; atOnce: number }[] = [
    // A transform works on one graph at a time, and a step on a batch of items.
    ...transforms.map((transform) => ({
      estimate: (item: Item<Kind>) => transform.memory?.(item as Graph),
      atOnce: 1,
    })),
    { estimate: (item) => definition.memory?.(record.options, signature, item), atOnce: batchSize },
  ];
  const costs = sources.map(({ estimate, atOnce }) => {
    const estimates = items.flatMap((item) => estimate(item) ?? []);
    const stored = estimates.map((each) => each.stored ?? 0);
    const batchCopy = items.length > 1 ? sumOfLargest(stored, batchSize) : 0;
    const working = sumOfLargest(
      estimates.map((each) => each.working ?? 0),
      atOnce,
    );
    const orSmallerBatches = atOnce > 1 && items.length > 1 ? ' or batchSize' : '';
    return {
      bytes: sum(stored) + batchCopy + working,
      advice: `${estimates.at(0)?.advice ?? ''}${orSmallerBatches}`,
    };
  });
  const gigabytes = sum(costs.map((cost) => cost.bytes)) / GIGABYTE;
  if (gigabytes <= memoryBudget) return;
  const { advice } = costs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
  const largest = items.reduce((most, item) => Math.max(most, kind.size(item)), 0);
  throw new OrreryError(
    'memory',
    `${definition.name} would need about ${Number(gigabytes.toPrecision(3))} GB for this data (its largest ${kind.noun} has ${largest} ${kind.partNoun}s), ` +
      `over the budget of ${memoryBudget} GB. Either ${advice}, or raise memoryBudget.`,
  );
}

/** Checks the memory budget, and then runs each of a graph model's transforms once on each graph. */
export async function prepareItems<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  model: Declared<Kind>,
  items: readonly Item<Kind>[],
  allowance: Allowance,
  { onProgress, signal }: Supervision,
): Promise<void> {
  const { definition, record, signature } = model;
  const declared =
    signature.kind === 'graph' ? definition.transforms?.(record.options, signature) : undefined;
  const transforms = [...new Map(declared?.map((each) => [each.key, each])).values()];
  checkBudget(kind, model, items, transforms, allowance);
  if (transforms.length === 0) return;
  for (const [i, item] of items.entries()) {
    if (pacer.isDue()) await pacer.pause();
    signal?.throwIfAborted();
    for (const transform of transforms) transformGraph(item as Graph, transform);
    onProgress?.({ type: 'prepare', done: i + 1, total: items.length });
  }
}
