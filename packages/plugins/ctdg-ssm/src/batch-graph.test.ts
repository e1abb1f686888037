import { describe, expect, it } from 'vitest';
import { batchGraph } from './batch-graph.js';
import { History } from './history.js';
import { sample } from './sampler.js';

function historyOf(edges) {
  const history = new History();
  for (const [u, v, time] of edges) {
    history.meet(u, v, time);
    history.link(u, v, time);
  }
  return history;
}

function sampled(history, centre, neighbors, maxHops) {
  const found = [];
  sample(history, centre, 10, { neighbors, maxHops }, (node, parent) =>
    found.push(`${parent}>${node}`),
  );
  return found;
}

const rules = { neighbors: 10, maxHops: 1, degrees: 'batch' };
const edgesOf = ({ ends, presence }) =>
  presence.map(
    (when, e) => `${ends[2 * e]}${['', ' lost ', ' new ', '–'][when]}${ends[2 * e + 1]}`,
  );

describe('the history', () => {
  it('should count a gap from the last strictly earlier meeting, in either direction', () => {
    const history = historyOf([
      [0, 1, 1.7e9],
      [1, 0, 1.7e9 + 2],
      [0, 1, 1.7e9 + 2],
      [2, 3, 5],
    ]);
    expect([history.gap(0, 1, 1.7e9 + 2), history.gap(1, 0, 1.7e9 + 2.5)]).toEqual([2, 0.5]);
    expect([history.gap(2, 3, 5), history.gap(0, 3, 9)]).toEqual([Infinity, Infinity]);
  });

  it('should fall back on older neighbours after a deletion, also when restored', () => {
    const history = historyOf([
      [0, 1, 1],
      [0, 2, 2],
      [3, 0, 3],
      [0, 1, 4],
      [0, 0, 5],
    ]);
    expect(sampled(history, 0, 2, 1)).toEqual(['0>1', '0>3']);
    history.unlink(0, 3);
    expect(sampled(new History(history.state()), 0, 2, 1)).toEqual(['0>1', '0>2']);
    history.unlink(0, -1);
    expect([0, 1, 2].map((node) => history.degree(node))).toEqual([0, 0, 0]);
  });
});

it('should sample over several hops by the summed age of a path', () => {
  const history = historyOf([
    [0, 4, 2],
    [0, 3, 6],
    [1, 2, 8],
    [0, 1, 9],
    [2, 5, 10],
    [4, 6, 10],
  ]);
  expect(sampled(history, 0, 3, 2)).toEqual(['0>1', '1>2', '0>3']);
  expect(sampled(history, 0, 9, 2)).toEqual(['0>1', '1>2', '0>3', '0>4', '4>6']);
  expect(sampled(history, 0, 3, 3)).toEqual(['0>1', '1>2', '2>5']);
});

describe('a batch graph', () => {
  const history = historyOf([
    [0, 2, 1],
    [0, 1, 2],
  ]);
  const graphOf = (...events) =>
    batchGraph(
      events.map(([source, destination, deletes]) => ({ source, destination, deletes, time: 3 })),
      history,
      rules,
    );

  it('should have a row for each end, and one for each distinct neighbour', () => {
    const graph = graphOf([1, 3], [2, 3]);
    expect([...graph.nodes]).toEqual([1, 3, 2, 3, 0]);
    expect(edgesOf(graph)).toEqual(['0 new 1', '2 new 3', '0–4', '2–4']);
  });

  it('should have a deleted edge in the old graph alone', () => {
    expect(edgesOf(graphOf([0, 1, true]))).toEqual(['0 lost 1', '0–2']);
    expect(edgesOf(graphOf([3, 4, true]))).toEqual([]);
  });

  it('should have the edges of a deleted node in the old graph alone', () => {
    const graph = graphOf([0, -1, true]);
    expect([...graph.nodes]).toEqual([0, 1, 2]);
    expect(edgesOf(graph)).toEqual(['0 lost 1', '0 lost 2']);
  });
});
