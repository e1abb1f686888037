import { graphDataset, Rng, type Dataset, type GraphInput, type Split } from '@orrery-ml/core';
import { range } from '../statistics.js';

/**
 * Tree-NeighborsMatch: in a complete binary tree, each leaf has a key and a value, and the root has
 * one of the keys and must give that leaf's value. Every query of each permutation is one graph;
 * four fifths of the graphs train, and the rest test.
 */
export function treeNeighborsMatch(depth: number): { data: Dataset; split: Split } {
  const rng = new Rng('tree neighbors');
  const leaves = 2 ** depth;
  const nodes = range(2 * leaves - 1);
  const edges = nodes.slice(1).map((node) => [(node - 1) >> 1, node]);
  const graphs = range(Math.min(1000, Math.floor(32_000 / leaves))).flatMap(() => {
    const values = rng.shuffled(range(leaves).map((i) => i + 1));
    const labels = [
      ...range(leaves - 1).map(() => [0, 0]),
      ...values.map((value, leaf) => [leaf + 1, value]),
    ];
    return values.map((value, leaf): GraphInput => ({
      nodeCount: nodes.length,
      edges,
      nodeCategories: labels.with(0, [leaf + 1, 0]),
      nodeTargets: { value: nodes.map((node) => (node === 0 ? String(value) : null)) },
    }));
  });
  const rows = rng.shuffled(graphs.keys());
  const cut = 0.8 * rows.length;
  return {
    data: graphDataset(graphs),
    split: { train: rows.slice(0, cut), validation: [], test: rows.slice(cut) },
  };
}
