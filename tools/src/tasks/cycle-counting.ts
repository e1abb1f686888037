import { graphDataset, OrreryError, Rng, type Dataset, type Split } from '@orrery-ml/core';
import { mean, range } from '../statistics.js';

type Edge = [number, number];

/** The node count and degree of each kind of graph, before edges are deleted. */
const KINDS = [
  [10, 6],
  [15, 6],
  [20, 5],
  [30, 5],
] as const;

const SWAPS_PER_EDGE = 30;

/**
 * A random simple regular graph: a circulant one, mixed by swapping the ends of two edges many
 * times. That walk tends to the uniform distribution. An odd degree needs an even node count.
 */
export function randomRegularGraph(nodeCount: number, degree: number, rng: Rng): Edge[] {
  const edges = range(Math.floor(degree / 2)).flatMap((skip) =>
    range(nodeCount).map((u): Edge => [u, (u + skip + 1) % nodeCount]),
  );
  if (degree % 2 === 1)
    edges.push(...range(nodeCount / 2).map((u): Edge => [u, u + nodeCount / 2]));

  const linked = new Uint8Array(nodeCount ** 2);
  function mark([u, v]: Edge, value: number): void {
    linked[u * nodeCount + v] = linked[v * nodeCount + u] = value;
  }
  const isFree = (u: number, v: number): boolean => u !== v && !linked[u * nodeCount + v];
  for (const edge of edges) mark(edge, 1);

  for (let swap = 0; swap < SWAPS_PER_EDGE * edges.length; swap++) {
    const [i, j, side] = [rng.integer(edges.length), rng.integer(edges.length), rng.integer(2)];
    const [a, b] = edges[i];
    const [c, d] = [edges[j][side], edges[j][1 - side]];
    if (!isFree(a, c) || !isFree(b, d)) continue;
    mark(edges[i], 0);
    mark(edges[j], 0);
    edges[i] = [a, c];
    edges[j] = [b, d];
    mark(edges[i], 1);
    mark(edges[j], 1);
  }
  return edges;
}

/** For each node of a simple graph, the cycles of `length` nodes through it, with chords or not. */
export function countCycles(nodeCount: number, edges: readonly Edge[], length: number): number[] {
  const neighbors = range(nodeCount).map((): number[] => []);
  for (const [u, v] of edges) {
    neighbors[u].push(v);
    neighbors[v].push(u);
  }
  const counts = new Array<number>(nodeCount).fill(0);
  // Each cycle is found once: from its lowest node, towards the lower of that node's neighbours.
  function extend(path: number[]): void {
    const last = path[path.length - 1];
    if (path.length === length) {
      if (path[1] < last && neighbors[last].includes(path[0])) for (const u of path) counts[u]++;
      return;
    }
    for (const next of neighbors[last]) {
      if (next > path[0] && !path.includes(next)) extend([...path, next]);
    }
  }
  for (const start of range(nodeCount)) extend([start]);
  return counts;
}

export interface CycleCountingOptions {
  /** The nodes in a cycle. */
  readonly length: number;
  /** @defaultValue 5000 */
  readonly graphs?: number;
  /** The graphs depend on this alone, so that all lengths share them. @defaultValue 0 */
  readonly seed?: number;
}

/**
 * Node regression on random regular graphs of n nodes, less n random edges, without features.
 * The target `cycles` is the count over its standard deviation, so that an MAE is the normalised
 * one. The split is 30% to train, 20% to validate and 50% to test.
 */
export function cycleCounting({ length, graphs = 5000, seed = 0 }: CycleCountingOptions): {
  data: Dataset;
  split: Split;
} {
  if (!Number.isInteger(length) || length < 3) {
    throw new OrreryError('option', `cycleCounting: length must be 3 or more, not ${length}.`);
  }
  const rng = new Rng(seed).fork('cycle counting');
  const drawn = range(graphs).map(() => {
    const [nodeCount, degree] = KINDS[rng.integer(KINDS.length)];
    const edges = rng.shuffled(randomRegularGraph(nodeCount, degree, rng)).slice(nodeCount);
    return { nodeCount, edges, counts: countCycles(nodeCount, edges, length) };
  });
  const all = drawn.flatMap(({ counts }) => counts);
  const centre = mean(all);
  const deviation = Math.sqrt(mean(all.map((count) => (count - centre) ** 2))) || 1;

  const data = graphDataset(
    drawn.map(({ counts, ...graph }) => ({
      ...graph,
      nodeTargets: { cycles: counts.map((count) => count / deviation) },
    })),
    { source: `${length}-cycle counting` },
  );
  const rows = range(graphs);
  const [trainEnd, validationEnd] = [0.3, 0.5].map((share) => Math.round(share * graphs));
  const split = {
    train: rows.slice(0, trainEnd),
    validation: rows.slice(trainEnd, validationEnd),
    test: rows.slice(validationEnd),
  };
  return { data, split };
}
