import { transformGraph, type Graph, type GraphTransform } from '@orrery-ml/core';
import { adjacency, type Adjacency } from '@orrery-ml/nn';

/** The disjoint union of the subgraphs that the nodes' balls induce. Its nodes are "copies". */
export type Balls = Adjacency & {
  /** `[N + 1]`: where the copies of each node's ball start. */
  readonly starts: Int32Array;
  /** The original node of each copy. */
  readonly nodes: Int32Array;
};

/** The size of {@link Balls}. */
export interface BallCounts {
  readonly copies: number;
  readonly entries: number;
}

const SAMPLED_ROOTS = 64;

/** Finds one ball after another: the nodes from which at most `maxHops` edges lead to a root. */
class BallSearch {
  readonly #graph: Adjacency;
  readonly #maxHops: number;
  /** Each node's position in the last ball, or -1. */
  readonly positions: Int32Array;
  #members: number[] = [];

  constructor(graph: Graph, maxHops: number) {
    this.#graph = transformGraph(graph, adjacency);
    this.#maxHops = maxHops;
    this.positions = new Int32Array(graph.nodeCount).fill(-1);
  }

  around(root: number): readonly number[] {
    const { offsets, neighbors } = this.#graph;
    for (const node of this.#members) this.positions[node] = -1;
    const members = (this.#members = [root]);
    this.positions[root] = 0;
    for (let hop = 0, at = 0; hop < this.#maxHops; hop++) {
      for (const end = members.length; at < end; at++) {
        for (let entry = offsets[members[at]]; entry < offsets[members[at] + 1]; entry++) {
          const next = neighbors[entry];
          if (this.positions[next] < 0) this.positions[next] = members.push(next) - 1;
        }
      }
    }
    return members;
  }

  /** Visits the edges into a member that start within the last ball. */
  forEachInnerEdge(member: number, visit: (position: number, edge: number) => void): void {
    const { offsets, neighbors, edges } = this.#graph;
    for (let entry = offsets[member]; entry < offsets[member + 1]; entry++) {
      const position = this.positions[neighbors[entry]];
      if (position >= 0) visit(position, edges[entry]);
    }
  }
}

/** Exact for a graph of up to `roots` nodes, and otherwise scaled up from so many, evenly spaced. */
export function countBalls(graph: Graph, maxHops: number, roots = SAMPLED_ROOTS): BallCounts {
  const search = new BallSearch(graph, maxHops);
  const samples = Math.min(roots, graph.nodeCount);
  const spacing = samples > 0 ? graph.nodeCount / samples : 0;
  let [copies, entries] = [0, 0];
  const count = (): number => entries++;
  for (let sample = 0; sample < samples; sample++) {
    const members = search.around(Math.floor((sample + 0.5) * spacing));
    copies += members.length;
    for (const member of members) search.forEachInnerEdge(member, count);
  }
  return { copies: copies * spacing, entries: entries * spacing };
}

function unionOfBalls(graph: Graph, maxHops: number): Balls {
  const { copies, entries } = countBalls(graph, maxHops, Infinity);
  const search = new BallSearch(graph, maxHops);
  const starts = new Int32Array(graph.nodeCount + 1);
  const [nodes, offsets] = [new Int32Array(copies), new Int32Array(copies + 1)];
  const [neighbors, edges] = [new Int32Array(entries), new Int32Array(entries)];
  let [copy, entry] = [0, 0];
  for (let root = 0; root < graph.nodeCount; root++) {
    const add = (position: number, edge: number): void => {
      neighbors[entry] = starts[root] + position;
      edges[entry++] = edge;
    };
    for (const member of search.around(root)) {
      search.forEachInnerEdge(member, add);
      nodes[copy] = member;
      offsets[++copy] = entry;
    }
    starts[root + 1] = copy;
  }
  return { starts, nodes, offsets, neighbors, edges };
}

export function inducedBalls(maxHops: number): GraphTransform<Balls> {
  return {
    key: `subgraphs induced within ${maxHops} hops`,
    batching: {
      starts: 'offsets',
      nodes: 'nodes',
      offsets: 'offsets',
      neighbors: { into: 'nodes' },
      edges: 'edges',
    },
    compute: (graph) => unionOfBalls(graph, maxHops),
    memory(graph) {
      const { copies, entries } = countBalls(graph, maxHops);
      return {
        stored: 8 * (copies + entries),
        advice: 'lower maxHops, or use extractor "subtree"',
      };
    },
  };
}
