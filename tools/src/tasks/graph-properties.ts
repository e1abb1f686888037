// Graphs of many families with a marked source and a random signal, after the graph-property
// benchmark of "Principal Neighbourhood Aggregation for Graph Nets".
import { graphDataset, Rng, type GraphDataset, type GraphInput } from '@orrery-ml/core';
import { range } from '../statistics.js';

type Edge = [number, number];
type Family = (n: number, rng: Rng) => Edge[];

const pairs = (n: number): Edge[] => range(n).flatMap((j) => range(j).map((i): Edge => [i, j]));
const path = (n: number): Edge[] => range(n - 1).map((i) => [i, i + 1]);
/** Each node from `start` to before `end` hangs on a random one from `from` to before `start`. */
const hang = (from: number, start: number, end: number, rng: Rng): Edge[] =>
  range(end - start).map((i) => [from + rng.integer(start - from), start + i]);

/** The largest divisor of n that is at most its root. */
const shorterSide = (n: number): number =>
  range(n + 1).findLast((side) => side * side <= n && n % side === 0) ?? 1;

/** Each new node joins `links` earlier ones, drawn by their degrees. */
function preferential(n: number, links: number, rng: Rng): Edge[] {
  const edges = range(links).map((i): Edge => [i, links]);
  for (let node = links + 1; node < n; node++) {
    const ends = edges.flat();
    const chosen = new Set<number>();
    while (chosen.size < links) chosen.add(ends[rng.integer(ends.length)]);
    for (const other of chosen) edges.push([other, node]);
  }
  return edges;
}

const families: [share: number, family: Family][] = [
  [
    0.2,
    (n, rng) => {
      const density = rng.uniform();
      return pairs(n).filter(() => rng.uniform() < density);
    },
  ],
  [0.2, (n, rng) => preferential(n, 1 + rng.integer(n - 1), rng)],
  // A tree whose degrees follow a power law.
  [0.15, (n, rng) => preferential(n, 1, rng)],
  // A caterpillar, and a lobster.
  [
    0.1,
    (n, rng) => {
      const spine = 1 + rng.integer(n - 1);
      return [...path(spine), ...hang(0, spine, n, rng)];
    },
  ],
  [
    0.1,
    (n, rng) => {
      const spine = 1 + rng.integer(n - 1);
      const legs = spine + 1 + rng.integer(n - spine);
      return [...path(spine), ...hang(0, spine, legs, rng), ...hang(spine, legs, n, rng)];
    },
  ],
  // A grid, disjoint cliques, a ladder, a path and a star.
  [
    0.05,
    (n) =>
      pairs(n).filter(
        ([i, j]) => j - i === shorterSide(n) || (j - i === 1 && j % shorterSide(n) > 0),
      ),
  ],
  [0.05, (n) => pairs(n).filter(([i, j]) => i % shorterSide(n) === j % shorterSide(n))],
  [0.05, (n) => pairs(n).filter(([i, j]) => j - i === 2 || (j - i === 1 && i % 2 === 0))],
  [0.05, path],
  [0.05, (n) => range(n - 1).map((i) => [0, i + 1])],
];

/** Drops and adds a few edges, about as many of each. */
function perturb(n: number, edges: readonly Edge[], rng: Rng): Edge[] {
  const present = new Set(edges.map(([i, j]) => i * n + j));
  const [links, gaps] = [present.size, (n * (n - 1)) / 2 - present.size];
  const keepBelow = links <= gaps ? 0.9 : 0.9 + (0.1 * (links - gaps)) / links;
  const addBelow = links <= gaps ? (0.1 * links) / gaps : 0.1;
  return pairs(n).filter(
    ([i, j]) =>
      rng.uniform(0, 0.5) + rng.uniform(0, 0.5) < (present.has(i * n + j) ? keepBelow : addBelow),
  );
}

function drawGraph(rng: Rng): GraphInput {
  const nodeCount = 25 + rng.integer(10);
  let left = rng.uniform();
  const [, family] = families.find(([share]) => (left -= share) < 0) ?? families[0];
  let edges: Edge[];
  do edges = perturb(nodeCount, family(nodeCount, rng), rng);
  while (new Set(edges.flat()).size < nodeCount);

  const source = rng.integer(nodeCount);
  const signal = range(nodeCount).map(() => rng.uniform());
  const neighbors = range(nodeCount).map((): number[] => []);
  for (const [i, j] of edges) {
    neighbors[i].push(j);
    neighbors[j].push(i);
  }
  const distances = new Map([[source, 0]]);
  for (const [node, distance] of distances) {
    for (const other of neighbors[node])
      if (!distances.has(other)) distances.set(other, distance + 1);
  }
  return {
    nodeCount,
    edges,
    nodeFeatures: signal.map((value, node) => [node === source ? 1 : 0, value]),
    nodeTargets: {
      laplacian: neighbors.map((others, node) =>
        others.reduce((sum, other) => sum + signal[node] - signal[other], 0),
      ),
      distance: range(nodeCount).map((node) => distances.get(node) ?? 0),
    },
  };
}

/** The target is `(D - A) · signal`, or the distance to the source (0 if there is no path). */
export function graphProperties(count: number, target: 'laplacian' | 'distance'): GraphDataset {
  const rng = new Rng('graph properties');
  const graphs = range(count).map(() => drawGraph(rng));
  return graphDataset(
    graphs.map((graph) => ({
      ...graph,
      nodeTargets: { [target]: graph.nodeTargets?.[target] ?? [] },
    })),
  );
}
