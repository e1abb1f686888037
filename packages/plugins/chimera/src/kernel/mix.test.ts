import { gradientError, parameter, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { batchOf, denseA, denseL, kernelL, onLinks, path } from '../dense.fixture.js';
import { random, randomGraph, range, rng } from '../dense.fixture.js';
import { minimumDegree } from '../topology/elimination.js';
import { dagTopology, graphTopology, surveyed } from '../topology/graphs.js';
import { directedLine, gridDag, undirectedLine } from '../topology/lattices.js';
import { Topology } from '../topology/topology.js';
import { isPaired, mix } from './mix.js';

const pairOf = (form) => batchOf(randomGraph(12, 22, form), randomGraph(7, 5, form));

/** Each has a part of 12 nodes and one of 7. */
const cases = [
  ['an undirected graph', graphTopology(pairOf('undirected'), 'exact')],
  ['a directed graph', graphTopology(pairOf('directed'), 'exact')],
  ['a truncated series', graphTopology(pairOf('undirected'), 3), 3],
  ['a DAG', dagTopology(pairOf('dag'), false)],
  ['a reversed DAG', dagTopology(pairOf('dag'), true)],
  ['directed lines', new Topology([directedLine(12, false), directedLine(7, true)])],
  ['undirected lines', new Topology([undirectedLine(12), undirectedLine(7)])],
  ['grids', new Topology([gridDag(3, 4, 1), gridDag(7, 1, 2)])],
];

function byFormula(signals, skip, flows, { headWidth, heads, stateWidth }, hops) {
  const rows = signals.arraySync();
  const y = rows.map((row) =>
    row.slice(0, heads * headWidth).map((v, c) => v * skip[Math.floor(c / headWidth)]),
  );
  for (const flow of flows) {
    const [b, keys] = [flow.inputs.arraySync(), heads * headWidth + 2 * flow.group * stateWidth];
    for (const head of range(heads)) {
      denseL(denseA(flow, head), hops).forEach((paths, i) =>
        paths.forEach((entry, j) => {
          let overlap = 0;
          for (let s = keys; s < keys + stateWidth; s++)
            overlap += rows[i][s + stateWidth] * rows[j][s];
          for (let c = head * headWidth; c < (head + 1) * headWidth; c++) {
            y[i][c] += entry * overlap * b[j][head] * rows[j][c];
          }
        }),
      );
    }
  }
  return y;
}

function operandsFor(topology, { heads, headWidth, stateWidth }) {
  const n = topology.nodeCount;
  const flows = [1, 0].map((group) => ({
    topology,
    weights: parameter([topology.senders.length, heads], () => rng.uniform(0.02, 0.2)),
    inputs: random(n, heads),
    group,
  }));
  return [random(n, heads * headWidth + 4 * stateWidth), random(heads), flows];
}

function expectFormulaAndGradients(topology, sizes, hops) {
  const [signals, skip, flows] = operandsFor(topology, sizes);
  const compute = () => mix(signals, skip, flows, sizes);
  const expected = byFormula(signals, skip.arraySync(), flows, sizes, hops);
  expect(compute()).toBeNear(expected, 1e-5);
  const parameters = [signals, skip, ...flows.flatMap((flow) => [flow.weights, flow.inputs])];
  expect(gradientError(compute, parameters, 16)).toBeLessThan(0.005);
}

describe.each([
  ['pairs', { heads: 2, headWidth: 5, stateWidth: 3 }],
  ['states', { heads: 2, headWidth: 3, stateWidth: 2 }],
])('the kernel, by way of %s', (route, sizes) => {
  it.each(cases)(
    'should equal the dense formula, and its differences, on %s',
    (_, topology, hops) => {
      expect([isPaired(12, sizes), isPaired(7, sizes)]).toEqual([
        route === 'pairs',
        route === 'pairs',
      ]);
      expectFormulaAndGradients(topology, sizes, hops);
    },
  );
});

describe('the kernel', () => {
  it('should equal the dense formula where only one part is small enough for a dense inverse', () => {
    const batch = batchOf(randomGraph(65, 70, 'undirected'), randomGraph(7, 5, 'undirected'));
    const sizes = { heads: 1, headWidth: 9, stateWidth: 8 };
    expect(isPaired(65, sizes)).toBe(true);
    expectFormulaAndGradients(graphTopology(batch, 'exact'), sizes);
  });

  it('should give the same on a long line, whose states go in slices, as on its start', () => {
    const sizes = { heads: 1, headWidth: 50, stateWidth: 4 };
    const [signals, skip, [flow]] = operandsFor(new Topology([directedLine(201, false)]), sizes);
    const start = {
      topology: new Topology([directedLine(200, false)]),
      weights: tf.slice(flow.weights, 0, 199),
      inputs: tf.slice(flow.inputs, 0, 200),
      group: flow.group,
    };
    const compute = () => mix(signals, skip, [flow], sizes);
    const expected = mix(tf.slice(signals, 0, 200), skip, [start], sizes).arraySync();
    expect([isPaired(200, sizes), isPaired(201, sizes)]).toEqual([true, false]);
    expect(tf.slice(compute(), 0, 200)).toBeNear(expected, 1e-5);
    expect(gradientError(compute, [signals, flow.weights, flow.inputs])).toBeLessThan(0.005);
  });

  it('should reach exactly the nodes within k hops when truncated', () => {
    const reached = (graphs, hops) => {
      const topology = graphTopology(batchOf(...graphs), hops);
      return kernelL(topology, onLinks(topology, 0.3)).map((row) => row.map((entry) => entry > 0));
    };
    for (const hops of [1, 2, 3, 5]) {
      expect(reached([path(7)], hops)).toEqual(
        range(7).map((i) => range(7).map((j) => Math.abs(i - j) <= hops)),
      );
    }
    expect(reached([path(7)], 'diameter').flat()).not.toContain(false);
  });

  it("should stop at each graph's own diameter", () => {
    const topology = graphTopology(batchOf(path(2), path(6)), 'diameter');
    expect(kernelL(topology, onLinks(topology, 0.5))[0].slice(0, 2)).toBeNear([1, 0.5]);
  });

  it('should be exact on a DAG when k is its longest path, and not before', () => {
    const batch = batchOf({
      nodeCount: 5,
      directed: true,
      edges: [...path(5).edges, [0, 3], [1, 4]],
    });
    const [exact, long, short] = [
      dagTopology(batch, false),
      graphTopology(batch, 4),
      graphTopology(batch, 3),
    ].map((topology) => kernelL(topology, onLinks(topology, 0.5)));
    expect(long).toBeNear(exact);
    expect(exact[4][0] - short[4][0]).toBeCloseTo(0.5 ** 4);
  });

  it('should give the closed form on an undirected line with A = 1/2', () => {
    const topology = new Topology([undirectedLine(9)]);
    const entry = (i, j) => (2 * (Math.min(i, j) + 1) * (9 - Math.max(i, j))) / 10;
    expect(kernelL(topology, onLinks(topology, 0.5))).toBeNear(
      range(9).map((i) => range(9).map((j) => entry(i, j))),
    );
  });

  it('should leave an isolated node to itself, and components apart', () => {
    const topology = graphTopology(
      batchOf({
        nodeCount: 5,
        edges: [
          [0, 3],
          [1, 4],
          [2, 2],
        ],
      }),
      'exact',
    );
    const paths = kernelL(topology, onLinks(topology, 0.5));
    expect(paths[2]).toEqual([0, 0, 1, 0, 0]);
    expect(paths[0]).toBeNear([4 / 3, 0, 0, 2 / 3, 0]);
  });
});

describe('the order of elimination', () => {
  const entriesOf = (batch) => minimumDegree(graphTopology(batch, 1).parts[0]).upper.length;

  it('should add no entry to a tree', () => {
    const edges = range(199).map((i) => [rng.integer(i + 1), i + 1]);
    expect(entriesOf(batchOf({ nodeCount: 200, edges }))).toBe(199);
  });

  it('should see no cycle in an edge that is listed both ways', () => {
    const edges = path(9).edges.flatMap((ends) => [ends, ends.toReversed()]);
    expect(surveyed(batchOf({ nodeCount: 9, edges, directed: true }).graphs[0]).core).toBe(0);
  });

  it.each([205, 230, 300, 900])('should stay within the quick bound with %i edges', (edgeCount) => {
    const batch = batchOf(randomGraph(200, edgeCount));
    expect(2 * entriesOf(batch)).toBeLessThanOrEqual(surveyed(batch.graphs[0]).core ** 2 + 4 * 200);
  });
});
