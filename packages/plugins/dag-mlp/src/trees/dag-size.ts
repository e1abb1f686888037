import { GraphBatch, transformGraph, type Graph } from '@orrery-ml/core';
import { adjacency } from '@orrery-ml/nn';
import { isUnfolding, TreeBuilder, treesPerNode, type TreeSettings } from './tree-builder.js';

/** The size of a graph's DAG. */
export interface DagSize {
  readonly rows: number;
  readonly entries: number;
  /** The entries, each counted with its multiplicity. */
  readonly children: number;
}

const NODES_PER_SAMPLE = 64;
const MAX_SAMPLES = 24;
const MAX_NEIGHBORS = 4;
/** Edges to look at before sampling stops: under a second. */
const MAX_WORK = 4e6;
/** Its multiples spread evenly over [0, 1), however early they stop. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Builds the trees of a few nodes. A node far from the others shares too little with them, and one
 * that follows its neighbours too much, so the estimate is the geometric mean of what each adds.
 */
function sampleSize(graph: Graph, settings: TreeSettings): DagSize {
  const { nodeCount } = graph;
  const { offsets, neighbors } = transformGraph(graph, adjacency);
  if (nodeCount === 0 || isUnfolding(settings)) {
    const entries = settings.layers * neighbors.length;
    return { rows: (settings.layers + 1) * nodeCount, entries, children: entries };
  }
  const builder = new TreeBuilder(new GraphBatch([graph]), settings);
  const { table } = builder;
  const roots = new Int32Array(treesPerNode(settings));
  const measure = (): number[] => [table.rowCount, table.entryCount, table.childCount];
  function addGrowth(node: number, totals: number[]): void {
    const before = measure();
    builder.addTrees(node, roots, 0);
    measure().forEach((size, i) => (totals[i] += size - before[i]));
  }
  const nodeAt = (turn: number): number => Math.floor(((turn * GOLDEN_RATIO) % 1) * nodeCount);

  const alone = [0, 0, 0];
  const afterNeighbors = [0, 0, 0];
  const wanted = Math.min(MAX_SAMPLES, Math.ceil(nodeCount / NODES_PER_SAMPLE));
  let samples = 0;
  for (; samples < wanted && builder.work < MAX_WORK; samples++) {
    addGrowth(nodeAt(2 * samples + 1), alone);
    const node = nodeAt(2 * samples + 2);
    const around = neighbors.subarray(offsets[node], offsets[node + 1]).subarray(0, MAX_NEIGHBORS);
    for (const neighbor of around) if (neighbor !== node) builder.addTrees(neighbor, roots, 0);
    addGrowth(node, afterNeighbors);
  }
  const [rows, entries, children] = measure().map(
    (size, i) => size + (nodeCount * Math.sqrt(alone[i] * afterNeighbors[i])) / samples,
  );
  return { rows, entries, children };
}

const sizes = new WeakMap<Graph, { readonly key: string; readonly size: DagSize }>();

export const settingsKey = ({ layers, redundancy, labelling, allHeights }: TreeSettings): string =>
  `dag-mlp: ${redundancy}-redundant trees ${allHeights ? 'up to' : 'of'} height ${layers}, by ${labelling}`;

/** A quick estimate. The last one is kept, as the transform and the model both ask for it. */
export function estimateDagSize(graph: Graph, settings: TreeSettings): DagSize {
  const key = settingsKey(settings);
  let known = sizes.get(graph);
  if (known?.key !== key) sizes.set(graph, (known = { key, size: sampleSize(graph, settings) }));
  return known.size;
}
