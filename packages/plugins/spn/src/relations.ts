import { transformGraph, type Graph, type GraphTransform } from '@orrery-ml/core';
import { simpleAdjacency, type Adjacency } from '@orrery-ml/nn';

type Neighbors = Pick<Adjacency, 'offsets' | 'neighbors'>;

function neighborsOfType(graph: Graph, column: number, type: number): Neighbors {
  const all = transformGraph(graph, simpleAdjacency);
  const { categorical } = graph.edgeFeatures;
  const columns = categorical.length / graph.sources.length;
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors: number[] = [];
  const listedFor = new Int32Array(graph.nodeCount).fill(-1);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let entry = all.offsets[node]; entry < all.offsets[node + 1]; entry++) {
      const neighbor = all.neighbors[entry];
      if (categorical[all.edges[entry] * columns + column] !== type || listedFor[neighbor] === node)
        continue;
      listedFor[neighbor] = node;
      neighbors.push(neighbor);
    }
    offsets[node + 1] = neighbors.length;
  }
  return { offsets, neighbors: Int32Array.from(neighbors) };
}

/** For each level of one categorical edge column, the 0/1 adjacency A^(r) of the edges that have it. */
export function relationAdjacencies(
  column: number,
  typeCount: number,
): GraphTransform<Neighbors>[] {
  return Array.from({ length: typeCount }, (_, type) => ({
    key: `spn: edges of type ${type} in column ${column}`,
    batching: { offsets: 'offsets', neighbors: 'nodes' },
    compute: (graph) => neighborsOfType(graph, column, type),
  }));
}
