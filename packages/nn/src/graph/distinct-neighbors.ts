import { transformGraph, type Graph } from '@orrery-ml/core';
import { simpleAdjacency, type Adjacency } from './adjacency.js';

/** Where the ones are in a symmetric 0/1 matrix. */
export type Neighbors = Omit<Adjacency, 'edges'>;

/** The {@link simpleAdjacency} with one entry for all the parallel edges of a pair. */
export function distinctNeighbors(graph: Graph): Neighbors {
  const given = transformGraph(graph, simpleAdjacency);
  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbors = new Int32Array(given.neighbors.length);
  const seenFrom = new Int32Array(graph.nodeCount).fill(-1);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let entry = given.offsets[node]; entry < given.offsets[node + 1]; entry++) {
      const neighbor = given.neighbors[entry];
      if (seenFrom[neighbor] === node) continue;
      seenFrom[neighbor] = node;
      neighbors[count++] = neighbor;
    }
    offsets[node + 1] = count;
  }
  return { offsets, neighbors: neighbors.subarray(0, count) };
}
