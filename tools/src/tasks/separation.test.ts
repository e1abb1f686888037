import { graphDataset } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { range } from '../statistics.js';
import { workspaceRegistry } from '../workspace.js';
import { areApart, consecutivePairs, separatedPairs } from './separation.js';

const ring = (n, start = 0) => range(n).map((i) => [start + i, start + ((i + 1) % n)]);
const graphs = [ring(6), [...ring(3), ...ring(3, 3)], ring(6), ring(6).slice(1)].map((edges) => ({
  nodeCount: 6,
  edges,
}));

describe('separation', () => {
  it('should count the hexagon against two triangles for spn, but not for gin', async () => {
    const [registry, data] = [await workspaceRegistry(), graphDataset(graphs)];
    expect(await separatedPairs(registry, 'gin', {}, data, consecutivePairs(data))).toEqual({
      separated: 1,
      noise: 0,
    });
    expect(await separatedPairs(registry, 'spn', {}, data, consecutivePairs(data))).toEqual({
      separated: 2,
      noise: 0,
    });
  });

  it('should not count a difference within the spread of the copies, or within rounding', () => {
    expect(areApart([[1], [1.2]], [[1.4], [1.5]])).toBe(false);
    expect(areApart([[1], [1]], [[1 + 2e-7], [1 + 2e-7]])).toBe(false);
    expect(areApart([[1], [1]], [[1.001], [1.001]])).toBe(true);
  });
});
