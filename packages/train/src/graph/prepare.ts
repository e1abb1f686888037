import { OrreryError, pacer, transformGraph } from '@orrery-ml/core';
import type { Graph, GraphTransform, MemoryEstimate } from '@orrery-ml/core';
import type { Supervision } from '../loop/events.js';

const GIGABYTE = 2 ** 30;

/** What a model needs done to its graphs, and what it may spend. */
export interface Preparation {
  readonly model: string;
  readonly transforms: readonly GraphTransform[];
  readonly stepMemory: (graph: Graph) => MemoryEstimate | undefined;
  readonly batchSize: number;
  readonly memoryBudget: number;
}

const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);
const sumOfLargest = (values: readonly number[], count: number): number =>
  sum(values.toSorted((a, b) => b - a).slice(0, count));

function checkBudget(graphs: readonly Graph[], preparation: Preparation): void {
  const { model, transforms, stepMemory, batchSize, memoryBudget } = preparation;
  const sources = [
    // A transform works on one graph at a time, and a step on a batch of them.
    ...transforms.map((transform) => ({
      estimate: (graph: Graph) => transform.memory?.(graph),
      atOnce: 1,
    })),
    { estimate: stepMemory, atOnce: batchSize },
  ];
  const costs = sources.map(({ estimate, atOnce }) => {
    const estimates = graphs.flatMap((graph) => estimate(graph) ?? []);
    const stored = estimates.map((each) => each.stored ?? 0);
    const batchCopy = graphs.length > 1 ? sumOfLargest(stored, batchSize) : 0;
    const working = sumOfLargest(
      estimates.map((each) => each.working ?? 0),
      atOnce,
    );
    const orSmallerBatches = atOnce > 1 && graphs.length > 1 ? ' or batchSize' : '';
    return {
      bytes: sum(stored) + batchCopy + working,
      advice: `${estimates.at(0)?.advice ?? ''}${orSmallerBatches}`,
    };
  });
  const gigabytes = sum(costs.map((cost) => cost.bytes)) / GIGABYTE;
  if (gigabytes <= memoryBudget) return;
  const { advice } = costs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
  const largest = graphs.reduce((most, graph) => Math.max(most, graph.nodeCount), 0);
  throw new OrreryError(
    'memory',
    `${model} would need about ${Number(gigabytes.toPrecision(3))} GB for this data (its largest graph has ${largest} nodes), ` +
      `over the budget of ${memoryBudget} GB. Either ${advice}, or raise memoryBudget.`,
  );
}

/** Checks the memory budget, and then runs each transform once on each graph. */
export async function prepareGraphs(
  graphs: readonly Graph[],
  preparation: Preparation,
  { onProgress, signal }: Supervision,
): Promise<void> {
  const transforms = [...new Map(preparation.transforms.map((each) => [each.key, each])).values()];
  checkBudget(graphs, { ...preparation, transforms });
  if (transforms.length === 0) return;
  for (const [i, graph] of graphs.entries()) {
    if (pacer.isDue()) await pacer.pause();
    signal?.throwIfAborted();
    for (const transform of transforms) transformGraph(graph, transform);
    onProgress?.({ type: 'prepare', done: i + 1, total: graphs.length });
  }
}
