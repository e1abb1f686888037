// How a model's time and memory grow with the graph, on one sparse graph of bounded degree.
import {
  GraphBatch,
  graphDataset,
  Rng,
  transformGraph,
  type GraphDataset,
  type Registry,
} from '@orrery-ml/core';
import { median, range } from '../statistics.js';
import { Learner } from './learner.js';
import { peakMemory } from './peak-memory.js';
import { durations } from './timing.js';

export interface Cost {
  readonly prepareMilliseconds: number;
  readonly stepMilliseconds: number;
  /** The arrays that the transforms and the steps added to the process. */
  readonly bytes: number;
  /** The most resident memory of the whole process. */
  readonly peakBytes: number;
}

/** A chain of atoms with a ring every few, so that neighbourhoods do not grow with its length. */
export function chain(nodeCount: number, directed = false): GraphDataset {
  const rng = new Rng('chain');
  const nodes = range(nodeCount);
  const rings = nodes
    .filter((node) => node >= 5 && rng.uniform() < 0.2)
    .map((node) => [node - 5, node]);
  const edges = [...nodes.slice(1).map((node) => [node - 1, node]), ...rings];
  const features = {
    nodeCategories: nodes.map(() => rng.integer(8)),
    edgeCategories: edges.map(() => rng.integer(3)),
  };
  return graphDataset([{ nodeCount, edges, directed, ...features, targets: { y: 1 } }]);
}

function arrayBytes(): number {
  for (let round = 0; round < 2; round++) gc?.();
  return process.memoryUsage().arrayBuffers;
}

/** It needs a process of its own, with `--expose-gc`. */
export function measureCost(
  registry: Registry,
  model: string,
  nodeCount: number,
  options: object = {},
  directed = false,
): Cost {
  const data = chain(nodeCount, directed);
  const [graph] = data.items;
  const learner = new Learner(registry, model, options, data);
  const { transforms } = learner;
  const prepare = (): void => {
    const uncached = { ...graph };
    for (const transform of transforms) transformGraph(uncached, transform);
  };
  const prepareMilliseconds = median(durations(prepare, 1, 1));

  const before = arrayBytes();
  const batch = new GraphBatch([graph]);
  const step = (): void => {
    learner.step(batch);
  };
  durations(step, 1);
  return {
    prepareMilliseconds,
    stepMilliseconds: median(durations(step, 1)),
    bytes: arrayBytes() - before,
    peakBytes: peakMemory(),
  };
}
