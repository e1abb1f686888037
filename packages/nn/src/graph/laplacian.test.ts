import { GraphBatch, graphDataset } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { laplacianModes } from '../index.js';

const modesOf = (options, ...graphs) =>
  new GraphBatch(graphDataset(graphs).items).derive(laplacianModes(options));
const path = {
  nodeCount: 3,
  edges: [
    [0, 1],
    [1, 2],
    [1, 0],
    [2, 2],
  ],
};

describe('laplacianModes', () => {
  it('should pad and mask the modes that a small graph lacks', () => {
    const { values, vectors, mask } = modesOf({ count: 4 }, path, { nodeCount: 0 });
    expect([values, mask]).toBeNear([0, 1, 3, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0]);
    const [a, b, c] = [3, 2, 6].map((square) => 1 / Math.sqrt(square));
    expect(vectors).toBeNear([
      [a, b, -c, 0],
      [a, 0, 2 * c, 0],
      [a, -b, -c, 0],
    ]);
  });

  it('should have a zero eigenvalue for each component, an isolated node included', () => {
    expect(modesOf({ count: 4, normalized: true }, { ...path, nodeCount: 4 }).values).toBeNear([
      0, 0, 1, 2,
    ]);
  });
});
