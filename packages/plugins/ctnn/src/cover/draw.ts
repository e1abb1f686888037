import { Rng, type Graph } from '@orrery-ml/core';
import { byFeatures, denseRanks } from '../canonical/colors.js';
import { canonicalOrder } from '../canonical/order.js';
import type { CoverSettings } from '../options.js';
import { identity, mix } from '../structure.js';
import { labellers, scoreNodes } from './labellers.js';
import { kruskal, rootAtCenters, type RootedTree } from './spanning-forest.js';

/** What a labeller says of a graph. It serves every draw. */
export type Labels = {
  /** π, by node. */
  readonly scores: Float64Array;
  /** From the canonical labeller, the first node of each node's orbit. Otherwise empty. */
  readonly orbits: Int32Array;
};

/** Different numbers for all edges (ζ), and for all nodes. They hold for every tree of a cover. */
interface Ties {
  readonly edges: Int32Array;
  readonly nodes: Int32Array;
}

export function labelNodes(graph: Graph, { labeller, searchBudget }: CoverSettings): Labels {
  if (labeller === 'canonical') {
    const { ranks, orbits } = canonicalOrder(graph, searchBudget);
    return { scores: Float64Array.from(ranks), orbits };
  }
  const label = typeof labeller === 'string' ? labellers[labeller] : labeller;
  return { scores: scoreNodes(graph, label), orbits: new Int32Array(0) };
}

/** The randomness of one cover: a function of the seed, the draw's number and the graph's edges. */
export function coverRng(
  { nodeCount, sources, destinations }: Graph,
  seed: number,
  draw: number,
): Rng {
  const hash = sources.reduce(
    (sofar, source, edge) => mix(mix(sofar, source), destinations[edge]),
    0,
  );
  return new Rng(`cover ${seed} ${draw} ${nodeCount} ${hash}`);
}

function randomTies({ nodeCount, sources }: Graph, rng: Rng): Ties {
  const permutation = (length: number): Int32Array =>
    Int32Array.from(rng.shuffled(identity(length)));
  return { edges: permutation(sources.length), nodes: permutation(nodeCount) };
}

/** Edges by the sorted pair of their ends' ranks, and parallel ones by their features. */
function canonicalTies({ sources, destinations, edgeFeatures }: Graph, ranks: Float64Array): Ties {
  const low = sources.map((source, edge) => Math.min(ranks[source], ranks[destinations[edge]]));
  const high = sources.map((source, edge) => Math.max(ranks[source], ranks[destinations[edge]]));
  const byKind = byFeatures(edgeFeatures, sources.length);
  return {
    edges: denseRanks(
      sources.length,
      (a, b) => low[a] - low[b] || high[a] - high[b] || byKind(a, b),
    ),
    nodes: Int32Array.from(ranks),
  };
}

function rangeOf(values: Float64Array): number {
  const largest = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return values.reduce((range, value) => Math.max(range, largest - value), 0);
}

/**
 * Algorithm 1, on a simple graph. Each tree is the minimum spanning forest under
 *
 *     w(u, v) = -(π_u + π_v) + τ · (the number of earlier trees that hold uv)
 */
export function drawTrees(
  graph: Graph,
  scores: Float64Array,
  settings: CoverSettings,
  rng: Rng,
): RootedTree[] {
  const { sources, destinations } = graph;
  const ties =
    settings.labeller === 'canonical' ? canonicalTies(graph, scores) : randomTies(graph, rng);
  const preferred = (a: number, b: number): number =>
    (scores[a] - scores[b] || ties.nodes[a] - ties.nodes[b]) > 0 ? a : b;
  const initial = Float64Array.from(
    sources,
    (u, edge) => -(scores[u] + scores[destinations[edge]]),
  );
  const penalty = settings.penalty === 'range' ? rangeOf(initial) + 1 : settings.penalty;

  const uses = new Int32Array(sources.length);
  const trees: RootedTree[] = [];
  while (trees.length < settings.trees) {
    const weights = initial.map((weight, edge) => weight + penalty * uses[edge]);
    const edges = kruskal(graph, weights, ties.edges);
    trees.push(rootAtCenters(graph, edges, preferred));
    for (const edge of edges) uses[edge]++;
    if (settings.stopWhenCovered && !uses.includes(0)) break;
  }
  return trees;
}

/** The edges that are not in the tree. */
export function residualEdges({ parentEdges }: RootedTree, edgeCount: number): Int32Array {
  const isInTree = new Uint8Array(edgeCount);
  for (const edge of parentEdges) if (edge >= 0) isInTree[edge] = 1;
  return identity(edgeCount).filter((edge) => !isInTree[edge]);
}
