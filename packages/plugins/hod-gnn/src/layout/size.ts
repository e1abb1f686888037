import { transformGraph, type Graph } from '@orrery-ml/core';
import { adjacency } from '@orrery-ml/nn';
import { BallSearch } from './balls.js';
import type { LayoutPlan } from './plan.js';

/** Estimated counts for one layer: the rows of its lists, and the entries of the hops into them. */
export interface LayerSize {
  pairs: number;
  pairEntries: number;
  triples: number;
  tripleEntries: number;
}

const MAX_SAMPLES = 48;

/** Evenly spaced sources, each with the number that it stands for. */
function sampleSources(count: number): [source: number, weight: number][] {
  const samples = Math.min(MAX_SAMPLES, Math.ceil(count / 12));
  return Array.from({ length: samples }, (_, i) => [
    Math.floor(((i + 0.5) * count) / samples),
    count / samples,
  ]);
}

/** The sizes of layers 1 to T, from a few searches. */
export function estimateSizes(graph: Graph, { sources, radii }: LayoutPlan): LayerSize[] {
  const sizes = radii.slice(1).map(() => ({
    pairs: 0,
    pairEntries: 0,
    triples: 0,
    tripleEntries: 0,
  }));
  if (sizes.length === 0 || graph.nodeCount === 0) return sizes;

  const { offsets } = transformGraph(graph, adjacency);
  const degree = (node: number): number => offsets[node + 1] - offsets[node];
  const search = new BallSearch(graph, sources, Math.max(...radii));
  const samples = sampleSources(search.sourceCount);
  const hasTriples = sources === 'node-pairs';
  if (hasTriples) {
    // Triples go with the square of a ball, so that one hub can outweigh all other nodes.
    let hub = 0;
    for (let node = 1; node < graph.nodeCount; node++) if (degree(node) > degree(hub)) hub = node;
    samples.push([hub, 1]);
  }

  for (const [source, weight] of samples) {
    search.run(source);
    sizes.forEach((size, t) => {
      const ball = search.sizes[radii[t + 1]];
      const senders = search.sizes[Math.min(radii[t], radii[t + 1])];
      size.pairs += weight * ball;
      for (let i = 0; i < senders; i++) size.pairEntries += weight * degree(search.found[i]);
      if (!hasTriples) return;
      size.triples += weight * ball ** 2;
      size.tripleEntries += weight * degree(source) * senders ** 2;
    });
  }
  return sizes;
}
