import type { GraphBatch, GraphTransform, SparsePattern } from '@orrery-ml/core';
import { adjacency, neighborPattern, normalizedAdjacency } from '@orrery-ml/nn';
import { nestPairs, type PairList } from './pairs.js';
import type { BaseAggregation, LayoutPlan } from './plan.js';
import { hopName, listName, type LayoutFields, type ListKind } from './transform.js';
import { nestTriples, type TripleList } from './triples.js';

/** The matrices S_t and K_t, from one list of rows to the next. */
export interface Hop extends SparsePattern {
  readonly offsets: Int32Array;
  readonly indices: Int32Array;
  /** b for each entry. By default, 1. */
  readonly weights?: Float32Array;
  /** K_t: for each row of the shorter list, its row in the longer. Absent if they are equal. */
  readonly kept?: Int32Array;
}

/** A hop between lists of coefficients. */
export interface ListHop extends Hop {
  /** The link of each entry. Empty for plain sums. */
  readonly links: Int32Array;
}

/** The rows that carry coefficients after some layer. */
export interface Lists {
  readonly pairs: PairList;
  readonly triples?: TripleList;
}

/** What one base layer needs to know of a batch. */
export interface LayerLayout {
  /** For the node states themselves: the matrix B. */
  readonly nodes: Hop;
  /** Absent if there are no derivatives. */
  readonly lists?: {
    readonly before: Lists;
    readonly after: Lists;
    readonly pairs: ListHop;
    readonly triples?: ListHop;
  };
}

export function nodeHop(batch: GraphBatch, aggregation: BaseAggregation): Hop {
  const size = neighborPattern(batch);
  if (aggregation === 'gcn') {
    const { offsets, neighbors, weights } = batch.derive(normalizedAdjacency);
    return { ...size, offsets, indices: neighbors, weights };
  }
  const { offsets, neighbors } = batch.derive(adjacency);
  if (aggregation !== 'mean') return { ...size, offsets, indices: neighbors };
  const weights = new Float32Array(neighbors.length);
  for (let node = 0; node < batch.nodeCount; node++) {
    weights.fill(1 / (offsets[node + 1] - offsets[node]), offsets[node], offsets[node + 1]);
  }
  return { ...size, offsets, indices: neighbors, weights };
}

function listsAt(fields: LayoutFields, { sources }: LayoutPlan, radius: number): Lists {
  const read = (kind: ListKind, part: string): Int32Array =>
    fields[`${listName(kind, radius)}.${part}`];
  const pairs = { offsets: read('pairs', 'offsets'), nodes: read('pairs', 'nodes') };
  if (sources !== 'node-pairs') return { pairs };
  const [offsets, nodes, first, second] = ['offsets', 'nodes', 'first', 'second'].map((part) =>
    read('triples', part),
  );
  return { pairs, triples: { offsets, nodes, first, second } };
}

/** The layout of layers 1 to T for a batch. `transform` is the plan's. */
export function layerLayouts(
  batch: GraphBatch,
  plan: LayoutPlan,
  transform: GraphTransform<LayoutFields>,
): LayerLayout[] {
  const nodes = nodeHop(batch, plan.aggregation);
  const fields = batch.derive(transform);

  function hopBetween<List extends PairList>(
    name: string,
    from: List,
    to: List,
    nest: (small: List, large: List) => Int32Array,
  ): ListHop {
    const [rows, columns] = [to.nodes.length, from.nodes.length];
    const links = plan.aggregation === 'gin' ? new Int32Array(0) : fields[`${name}.links`];
    const linkWeights = nodes.weights;
    const weights = linkWeights && new Float32Array(links.length);
    if (weights) for (let i = 0; i < links.length; i++) weights[i] = linkWeights[links[i]];
    const [small, large] = rows < columns ? [to, from] : [from, to];
    const kept = rows === columns ? undefined : nest(small, large);
    const [offsets, indices] = [fields[`${name}.offsets`], fields[`${name}.indices`]];
    return { rows, columns, offsets, indices, links, weights, kept };
  }

  return plan.radii.slice(1).map((to, t) => {
    const from = plan.radii[t];
    const [before, after] = [listsAt(fields, plan, from), listsAt(fields, plan, to)];
    const pairs = hopBetween(hopName('pairs', from, to), before.pairs, after.pairs, nestPairs);
    const triples =
      before.triples &&
      after.triples &&
      hopBetween(hopName('triples', from, to), before.triples, after.triples, nestTriples);
    return { nodes, lists: { before, after, pairs, triples } };
  });
}
