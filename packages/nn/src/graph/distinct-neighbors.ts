import { transformGraph, type Graph } from '@orrery-ml/core';
import { simpleAdjacency, type Adjacency } from './adjacency.js';

/** The {@link simpleAdjacency} with only the first of parallel edges: the pattern of a 0/1 matrix. */
export function distinctNeighbors(graph: Graph): Adjacency {
  const given = transformGraph(graph, simpleAdjacency);
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors = new Int32Array(given.neighbors.length);
  const edges = new Int32Array(given.neighbors.length);
  const seenFrom = new Int32Array(graph.nodeCount).fill(-1);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let entry = given.offsets[node]; entry < given.offsets[node + 1]; entry++) {
      const neighbor = given.neighbors[entry];
      if (seenFrom[neighbor] === node) continue;
      seenFrom[neighbor] = node;
      neighbors[count] = neighbor;
      edges[count++] = given.edges[entry];
    }
    offsets[node + 1] = count;
  }
  return { offsets, neighbors: neighbors.subarray(0, count), edges: edges.subarray(0, count) };
}
