import { checkPositiveIntegers, transformGraph } from '@orrery-ml/core';
import type {
  Graph,
  GraphBatch,
  GraphTransform,
  MemoryEstimate,
  SparsePattern,
} from '@orrery-ml/core';
import { simpleAdjacency } from './adjacency.js';

/** The nodes at each distance from each node. */
export type ShellFields = {
  /** `[N · k + 1]`: segment `u · k + i - 1` of `nodes` is the shell at distance i from u. */
  readonly offsets: Int32Array;
  readonly nodes: Int32Array;
};

/** A batch's shells as a sparse `[N · k, N]` matrix. Each distance's part of it is symmetric. */
export interface ShellTable extends SparsePattern {
  /** The farthest distance listed, k. */
  readonly maxHops: number;
  /** `[N · k + 1]`: row `u · k + i - 1` is the shell at distance i from u. */
  readonly offsets: Int32Array;
  /** The nodes of all shells. */
  readonly indices: Int32Array;
}

/** Breadth-first searches on one graph, cut at a depth. */
class ShellSearch {
  /** After a search: the start, then the nodes found, nearest first. */
  readonly queue: Int32Array;
  /** After a search: how many nodes lie within 1, 2, … hops. */
  readonly reached: Int32Array;
  readonly #visitedFrom: Int32Array;
  readonly #offsets: Int32Array;
  readonly #neighbors: Int32Array;

  constructor(graph: Graph, maxHops: number) {
    ({ offsets: this.#offsets, neighbors: this.#neighbors } = transformGraph(
      graph,
      simpleAdjacency,
    ));
    this.queue = new Int32Array(graph.nodeCount);
    this.reached = new Int32Array(maxHops);
    this.#visitedFrom = new Int32Array(graph.nodeCount).fill(-1);
  }

  /** Returns the number of nodes found. Each start may be used once. */
  run(start: number): number {
    const { queue, reached } = this;
    const [visitedFrom, offsets, neighbors] = [this.#visitedFrom, this.#offsets, this.#neighbors];
    queue[0] = start;
    visitedFrom[start] = start;
    let head = 0;
    let tail = 1;
    for (let hop = 0; hop < reached.length; hop++) {
      for (const levelEnd = tail; head < levelEnd && tail < queue.length; head++) {
        const end = offsets[queue[head] + 1];
        for (let entry = offsets[queue[head]]; entry < end; entry++) {
          const neighbor = neighbors[entry];
          if (visitedFrom[neighbor] === start) continue;
          visitedFrom[neighbor] = start;
          queue[tail++] = neighbor;
        }
      }
      reached[hop] = tail - 1;
    }
    return tail - 1;
  }
}

function computeShells(graph: Graph, maxHops: number): ShellFields {
  const search = new ShellSearch(graph, maxHops);
  const offsets = new Int32Array(graph.nodeCount * maxHops + 1);
  let nodes = new Int32Array(16 * graph.nodeCount);
  let count = 0;
  for (let start = 0; start < graph.nodeCount; start++) {
    const found = search.run(start);
    if (count + found > nodes.length) {
      const larger = new Int32Array(2 * nodes.length);
      larger.set(nodes);
      nodes = larger;
    }
    for (let hop = 0; hop < maxHops; hop++)
      offsets[start * maxHops + hop + 1] = count + search.reached[hop];
    for (let i = 1; i <= found; i++) nodes[count++] = search.queue[i];
  }
  return { offsets, nodes: nodes.slice(0, count) };
}

/** The largest distance between two nodes that a path joins. It takes O(N·E) time and O(N) memory. */
export function diameter(graph: Graph): number {
  const search = new ShellSearch(graph, graph.nodeCount);
  let widest = 0;
  for (let start = 0; start < graph.nodeCount; start++) {
    const found = search.run(start);
    if (found > 0) widest = Math.max(widest, search.reached.indexOf(found) + 1);
  }
  return widest;
}

const MAX_SAMPLED_STARTS = 64;

/** Counts pairs from a few evenly spaced starts. */
function estimateMemory(graph: Graph, maxHops: number): MemoryEstimate {
  const { nodeCount } = graph;
  const search = new ShellSearch(graph, Math.min(maxHops, nodeCount));
  const samples = Math.min(MAX_SAMPLED_STARTS, Math.ceil(nodeCount / 16));
  let pairs = 0;
  for (let i = 0; i < samples; i++) {
    pairs += (search.run(Math.floor(((i + 0.5) * nodeCount) / samples)) * nodeCount) / samples;
  }
  // While the table grows it holds a buffer of up to twice its size, and the one before that.
  return {
    stored: 4 * (pairs + nodeCount * maxHops),
    working: 12 * pairs,
    advice: 'lower maxHops',
  };
}

/**
 * The shells N_i(u) = \{v : dist(u, v) = i\} for i = 1..maxHops, by one cut breadth-first search
 * from each node. Distances are unweighted and ignore direction; an unreachable node is in no shell.
 */
export function distanceShells(maxHops: number): GraphTransform<ShellFields> {
  checkPositiveIntegers('distanceShells', { maxHops });
  return {
    key: `distance shells to ${maxHops}`,
    batching: { offsets: 'offsets', nodes: 'nodes' },
    compute: (graph) => computeShells(graph, maxHops),
    memory: (graph) => estimateMemory(graph, maxHops),
  };
}

/** The batch's {@link distanceShells}. */
export function shellTable(batch: GraphBatch, maxHops: number): ShellTable {
  const { offsets, nodes } = batch.derive(distanceShells(maxHops));
  return {
    maxHops,
    rows: batch.nodeCount * maxHops,
    columns: batch.nodeCount,
    offsets,
    indices: nodes,
  };
}
