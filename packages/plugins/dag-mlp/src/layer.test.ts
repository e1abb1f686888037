import { Rng, tf } from '@orrery-ml/core';
import { expect, test } from 'vitest';
import { batchOf, cycle, graphWhere, predicting, range, ring } from './graphs.fixture.js';
import { DagMlpLayer } from './index.js';
import { add, largestGap, scale, throughMlp } from './reference.fixture.js';

test.each([3, 7])('at k = %i ≥ L it is equation 4 on the adjacency matrix', (redundancy) => {
  const rng = new Rng(redundancy);
  const graph = graphWhere(9, (u, v) => u === v + 1 || rng.uniform() < 0.2);
  const matrix = range(9).map(() => range(9).fill(0));
  for (const [u, v] of graph.edges) matrix[u][v] = matrix[v][u] = 1;
  const h = range(9).map(() => range(5).map(() => rng.normal()));

  for (const readout of ['fixed', 'sum']) {
    const options = { width: 5, layers: 3, redundancy, epsilon: 0.3, readout };
    const layer = new DagMlpLayer(options, rng);
    const x = [h.map((row) => throughMlp(layer.encoder.input, row))];
    for (const [i, { mlp }] of layer.encoder.steps.entries()) {
      const heard = (v) =>
        matrix[v].reduce((sum, a, u) => add(sum, scale(a, x[i][u])), scale(1.3, x[0][v]));
      x.push(range(9).map((v) => throughMlp(mlp, heard(v))));
    }
    const expected =
      readout === 'fixed' ? x[3] : range(9).map((v) => x.map((z) => z[v]).reduce(add));
    const actual = layer.forward(tf.tensor2d(h), batchOf(graph), predicting).arraySync();
    expect(largestGap(actual, expected)).toBeLessThan(1e-5);
  }
});

test('pruning tells a hexagon from two triangles, and unfolding does not', () => {
  const batch = batchOf(cycle(6), { nodeCount: 6, edges: [...ring(3), ...ring(3, 3)] });
  const gap = (redundancy) => {
    const layer = new DagMlpLayer({ width: 8, layers: 2, redundancy }, new Rng(0));
    const rows = layer.forward(tf.ones([12, 8]), batch, predicting).arraySync();
    return largestGap(rows[0], rows[6]);
  };
  expect(gap(0)).toBeGreaterThan(1e-3);
  expect(gap(2)).toBe(0);
});

test('states with the wrong number of rows are refused', () => {
  const layer = new DagMlpLayer({ width: 2 }, new Rng(0));
  expect(() => layer.forward(tf.ones([2, 2]), batchOf(cycle(3)), predicting)).toThrow(/3 nodes/);
});
