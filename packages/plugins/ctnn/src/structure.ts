import { transformGraph, type Features, type Graph } from '@orrery-ml/core';
import { adjacency, pickFeatures, simpleAdjacency, type Adjacency } from '@orrery-ml/nn';

export const NO_FEATURES: Features = { categorical: new Int32Array(0), real: new Float32Array(0) };
const NO_TARGETS = new Float64Array(0);

/** 0, 1, ..., length - 1 */
export function identity(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return values;
}

export function pick(values: Int32Array, positions: Int32Array): Int32Array {
  const picked = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** A stable counting sort: the items in the order of their keys, and where each key starts. */
export function groupByKey(keys: Int32Array, keyCount: number): [Int32Array, Int32Array] {
  const offsets = new Int32Array(keyCount + 1);
  for (let item = 0; item < keys.length; item++) offsets[keys[item] + 1]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  const next = offsets.slice();
  const items = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) items[next[keys[item]]++] = item;
  return [items, offsets];
}

/** An undirected graph without node features. */
export function graphOfEdges(
  nodeCount: number,
  sources: Int32Array,
  destinations: Int32Array,
  edgeFeatures = NO_FEATURES,
): Graph {
  const nodeFeatures = NO_FEATURES;
  const targets = NO_TARGETS;
  return { nodeCount, directed: false, sources, destinations, nodeFeatures, edgeFeatures, targets };
}

/** A graph without direction, self-loops or repeated edges. */
export interface SimpleGraph extends Graph {
  /** For each edge, its number in the graph that this one was made from. */
  readonly originalEdges: Int32Array;
}

/** Parallel edges whose features differ all stay, unless those features are dropped. */
export function simplify(graph: Graph, keepEdgeFeatures: boolean): SimpleGraph {
  const edgeFeatures = keepEdgeFeatures ? graph.edgeFeatures : NO_FEATURES;
  const kept = simpleAdjacency.compute({ ...graph, edgeFeatures }).edges.toSorted();
  const originalEdges = kept.filter((edge, i) => i === 0 || edge !== kept[i - 1]);
  return {
    ...graph,
    directed: false,
    sources: pick(graph.sources, originalEdges),
    destinations: pick(graph.destinations, originalEdges),
    edgeFeatures: pickFeatures(edgeFeatures, graph.sources.length, originalEdges),
    originalEdges,
  };
}

export const neighborsOf = (graph: Graph): Adjacency => transformGraph(graph, adjacency);

/** Breadth-first searches of one graph. Each costs only as much as the part that it reaches. */
export class BreadthFirst {
  /** From the last source, or -1 where it did not reach. */
  readonly distances: Int32Array;
  /** The node and the edge by which each node was reached; -1 at the source. */
  readonly parents: Int32Array;
  readonly parentEdges: Int32Array;
  readonly #adjacency: Adjacency;
  readonly #queue: Int32Array;
  #reached = 0;

  constructor(graph: Graph) {
    this.#adjacency = neighborsOf(graph);
    this.distances = new Int32Array(graph.nodeCount).fill(-1);
    this.parents = new Int32Array(graph.nodeCount);
    this.parentEdges = new Int32Array(graph.nodeCount);
    this.#queue = new Int32Array(graph.nodeCount);
  }

  /** @returns The source's component, nearest first. The next search overwrites it. */
  from(source: number): Int32Array {
    const { distances, parents, parentEdges } = this;
    const { offsets, neighbors, edges } = this.#adjacency;
    const queue = this.#queue;
    for (let i = 0; i < this.#reached; i++) distances[queue[i]] = -1;
    queue[0] = source;
    distances[source] = 0;
    parents[source] = parentEdges[source] = -1;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const node = queue[head];
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const next = neighbors[entry];
        if (distances[next] >= 0) continue;
        distances[next] = distances[node] + 1;
        parents[next] = node;
        parentEdges[next] = edges[entry];
        queue[reached++] = next;
      }
    }
    this.#reached = reached;
    return queue.subarray(0, reached);
  }
}

/** Union-find. The smallest member of a set stands for it. */
export class DisjointSets {
  readonly #links: Int32Array;

  constructor(size: number) {
    this.#links = identity(size);
  }

  find(member: number): number {
    const links = this.#links;
    let at = member;
    while (links[at] !== at) at = links[at] = links[links[at]];
    return at;
  }

  /** @returns Whether the two were apart. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.#links[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }

  /** Makes each of `members` a set of its own. They must be whole sets. */
  separate(members: Int32Array): void {
    for (const member of members) this.#links[member] = member;
  }
}

/** Folds a 32-bit value into a hash. Saved models depend on it, through their covers. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x2c1b3c6d) + 0x3c6ef372;
  const spread = Math.imul(product ^ (product >>> 15), 0x297a2d39);
  return spread ^ (spread >>> 15);
}
