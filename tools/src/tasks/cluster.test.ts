import { expect, it } from 'vitest';
import { cluster } from './cluster.js';

it('should label one node of each community, and link at the two rates', () => {
  const { data, split } = cluster(16, 2);
  expect([split.train, split.validation, split.test].map(({ length }) => length)).toEqual([
    16, 2, 2,
  ]);
  const { levels } = data.schema.nodes.categorical[0];
  const counts = { inside: 0, between: 0, pairsInside: 0, pairs: 0 };
  for (const { nodeCount, nodeFeatures, targets, sources, destinations } of data.items) {
    const clues = [...nodeFeatures.categorical].map((code) => levels[code]);
    const communities = [...targets].map((target) => data.targets[0].classes[target]);
    expect(clues.filter((clue) => clue !== '0').sort()).toEqual([...'123456']);
    expect(clues.every((clue, node) => clue === '0' || clue === communities[node])).toBe(true);

    counts.pairs += (nodeCount * (nodeCount - 1)) / 2;
    for (const own of targets) {
      counts.pairsInside += (targets.filter((other) => other === own).length - 1) / 2;
    }
    sources.forEach((u, edge) => {
      counts[targets[u] === targets[destinations[edge]] ? 'inside' : 'between']++;
    });
  }
  expect(counts.inside / counts.pairsInside).toBeCloseTo(0.55, 1);
  expect(counts.between / (counts.pairs - counts.pairsInside)).toBeCloseTo(0.25, 1);
});
