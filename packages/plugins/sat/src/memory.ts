import type { Graph, MemoryEstimate } from '@orrery-ml/core';
import { countBalls, type BallCounts } from './balls.js';
import type { ExtractorSettings } from './options.js';

/** Arrays of one row a node that a layer holds in a step, its GNN aside. */
const ARRAYS_PER_LAYER = 20;
/** The same for one round of a GNN. */
const ARRAYS_PER_ROUND = { pna: 12, gin: 6, gcn: 7, sage: 6 };
/** Arrays of one row an edge in a round of gcn with edge features. */
const ARRAYS_PER_MESSAGE = 4;

function gnnSize({ extractor, maxHops }: ExtractorSettings, graph: Graph): BallCounts {
  if (extractor === 'subgraph') return countBalls(graph, maxHops);
  return { copies: graph.nodeCount, entries: (graph.directed ? 1 : 2) * graph.sources.length };
}

/**
 * A training step, plus the graph's attention maps. Only their export holds all of those at once;
 * but a step computes each weight twice, so counting them makes the budget bound the time as well.
 */
export function stepMemory(
  settings: ExtractorSettings & { readonly heads: number },
  layers: number,
  graph: Graph,
): MemoryEstimate {
  const { width, heads, maxHops, gnn = 'pna', edgeFeatures, extractor } = settings;
  const n = graph.nodeCount;
  const { copies, entries } = gnnSize(settings, graph);
  const messages = gnn === 'gcn' && edgeFeatures ? ARRAYS_PER_MESSAGE * entries : 0;
  const edgeKinds = edgeFeatures && graph.edgeFeatures.real.length > 0 ? graph.sources.length : 0;
  const round = ARRAYS_PER_ROUND[gnn] * copies + messages + 2 * (edgeKinds + n);
  const states = width * (ARRAYS_PER_LAYER * n + maxHops * round);
  const maps = heads * n * n;

  const forStates =
    extractor === 'subgraph'
      ? 'use extractor "subtree", or lower maxHops, width, layers'
      : 'lower width, layers';
  const forMaps =
    'use smaller graphs (attention takes quadratic time, and its maps count towards the budget), or lower heads, layers';
  return { working: 4 * layers * (states + maps), advice: maps > states ? forMaps : forStates };
}
