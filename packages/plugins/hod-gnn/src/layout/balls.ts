import { transformGraph, type Graph } from '@orrery-ml/core';
import { simpleAdjacency, type Adjacency } from '@orrery-ml/nn';

/** What is perturbed: one node (k = 1), two nodes together (k = 2), or one edge. */
export type Sources = 'nodes' | 'node-pairs' | 'edges';

/**
 * Breadth-first searches from a node, or from both ends of an edge. They ignore direction, so a
 * ball holds every node that its source can affect and every node that can affect it.
 */
export class BallSearch {
  readonly sourceCount: number;
  /** After a search: the nodes found, nearest first, so that a smaller ball is a prefix. */
  readonly found: Int32Array;
  /** After a search: the size of the ball at each radius from 0. */
  readonly sizes: Int32Array;
  readonly #graph: Graph;
  readonly #fromEdges: boolean;
  readonly #links: Adjacency;
  readonly #lastSearch: Int32Array;
  #search = 0;

  constructor(graph: Graph, sources: Sources, radius: number) {
    this.#graph = graph;
    this.#fromEdges = sources === 'edges';
    this.#links = transformGraph(graph, simpleAdjacency);
    this.#lastSearch = new Int32Array(graph.nodeCount);
    this.sourceCount = this.#fromEdges ? graph.sources.length : graph.nodeCount;
    this.found = new Int32Array(graph.nodeCount);
    this.sizes = new Int32Array(radius + 1);
  }

  run(source: number): void {
    const { found, sizes } = this;
    const { offsets, neighbors } = this.#links;
    const [lastSearch, search] = [this.#lastSearch, ++this.#search];
    let count = 0;
    function visit(node: number): void {
      if (lastSearch[node] === search) return;
      lastSearch[node] = search;
      found[count++] = node;
    }

    visit(this.#fromEdges ? this.#graph.sources[source] : source);
    if (this.#fromEdges) visit(this.#graph.destinations[source]);
    sizes[0] = count;
    for (let radius = 1, next = 0; radius < sizes.length; radius++) {
      for (; next < sizes[radius - 1] && count < found.length; next++) {
        const node = found[next];
        for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) visit(neighbors[entry]);
      }
      sizes[radius] = count;
    }
  }
}
