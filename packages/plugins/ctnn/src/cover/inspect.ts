import type { Graph } from '@orrery-ml/core';
import { coverSettings, type CoverSettings, type TreeCoverOptions } from '../options.js';
import { BreadthFirst, graphOfEdges, identity, pick, simplify } from '../structure.js';
import { coverRng, drawTrees, labelNodes, residualEdges } from './draw.js';
import type { RootedTree } from './spanning-forest.js';

/** One tree of a cover. Edges have their numbers in the graph. */
export interface CoverTree extends RootedTree {
  /** The edges outside the tree, without self-loops and repeats. */
  readonly residualEdges: Int32Array;
}

/** The trees that a model with these options reads for a graph, in its first cover. */
export function treeCover(graph: Graph, options: TreeCoverOptions = {}): CoverTree[] {
  return firstCover(graph, coverSettings(options));
}

export function firstCover(graph: Graph, settings: CoverSettings): CoverTree[] {
  const simple = simplify(graph, settings.edgeFeatures);
  const { originalEdges } = simple;
  const { scores } = labelNodes(simple, settings);
  const rng = coverRng(simple, settings.coverSeed, 0);
  return drawTrees(simple, scores, settings, rng).map((tree) => ({
    ...tree,
    parentEdges: tree.parentEdges.map((edge) => (edge < 0 ? -1 : originalEdges[edge])),
    residualEdges: pick(originalEdges, residualEdges(tree, originalEdges.length)),
  }));
}

/** The share of the edges that are in at least one tree; 1 if there are no edges. */
export function coverage(cover: readonly CoverTree[]): number {
  const covered = new Set(cover.flatMap(({ parentEdges }) => Array.from(parentEdges)));
  covered.delete(-1);
  const missed = cover.at(0)?.residualEdges.filter((edge) => !covered.has(edge)).length ?? 0;
  return missed === 0 ? 1 : covered.size / (covered.size + missed);
}

/**
 * The largest ratio, over connected pairs, of the mean distance in the trees to the distance in the
 * graph (§6.1); 1 if there are no pairs. It costs O(N·(E + K·N)).
 */
export function stretch(graph: Graph, cover: readonly CoverTree[]): number {
  const { nodeCount, sources, destinations } = graph;
  const inGraph = new BreadthFirst(graphOfEdges(nodeCount, sources, destinations));
  const inTrees = cover.map(({ parents }) => {
    const children = identity(nodeCount).filter((node) => parents[node] >= 0);
    return new BreadthFirst(graphOfEdges(nodeCount, children, pick(parents, children)));
  });
  let largest = 1;
  for (let source = 0; source < nodeCount; source++) {
    for (const tree of inTrees) tree.from(source);
    for (const node of inGraph.from(source).subarray(1)) {
      const total = inTrees.reduce((sum, tree) => sum + tree.distances[node], 0);
      largest = Math.max(largest, total / (cover.length * inGraph.distances[node]));
    }
  }
  return largest;
}
