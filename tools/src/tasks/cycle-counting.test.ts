import { Rng } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { mean, range } from '../statistics.js';
import { countCycles, cycleCounting, randomRegularGraph } from './cycle-counting.js';

describe('randomRegularGraph', () => {
  it.each([
    [10, 6],
    [15, 6],
    [20, 5],
  ])('should give %i nodes the degree %i, without loops or repeats', (nodeCount, degree) => {
    const edges = randomRegularGraph(nodeCount, degree, new Rng(1));
    const around = (u) => edges.filter((edge) => edge.includes(u)).flat();
    expect(edges).toHaveLength((nodeCount * degree) / 2);
    for (const u of range(nodeCount)) expect(new Set(around(u)).size).toBe(degree + 1);
  });

  it('should draw the two cubic graphs on six nodes as often as they can be labelled', () => {
    // Of the 70 labelled ones, 10 are K₃,₃, which has no triangle, and 60 are prisms.
    const rng = new Rng(2);
    const isBipartite = () => countCycles(6, randomRegularGraph(6, 3, rng), 3)[0] === 0;
    expect(mean(range(2000).map(() => Number(isBipartite())))).toBeCloseTo(1 / 7, 1);
  });
});

describe('countCycles', () => {
  it.each([
    [3, 10],
    [4, 30],
    [5, 60],
    [6, 60],
  ])('should find the %i-cycles through each node of K₆', (length, expected) => {
    const edges = range(6).flatMap((u) => range(u).map((v) => [u, v]));
    expect(countCycles(6, edges, length)).toEqual(Array(6).fill(expected));
  });

  it('should credit only the nodes on a cycle', () => {
    const house = [...range(5).map((u) => [u, (u + 1) % 5]), [1, 4]];
    expect(countCycles(6, house, 3)).toEqual([1, 1, 0, 0, 1, 0]);
    expect(countCycles(6, house, 4)).toEqual([0, 1, 1, 1, 1, 0]);
  });
});

describe('cycleCounting', () => {
  const { data, split } = cycleCounting({ length: 4, graphs: 40 });

  it('should delete n edges from each kind of graph', () => {
    const sizes = data.items.map(({ nodeCount, sources }) => `${nodeCount} ${sources.length}`);
    expect(new Set(sizes)).toEqual(new Set(['10 20', '15 30', '20 30', '30 45']));
  });

  it('should scale the targets to deviation 1, and split 30/20/50', () => {
    const targets = data.items.flatMap((graph) => [...graph.targets]);
    expect(mean(targets.map((y) => y * y)) - mean(targets) ** 2).toBeCloseTo(1);
    expect([split.train.length, split.validation.length, split.test.length]).toEqual([12, 8, 20]);
    expect([...split.train, ...split.validation, ...split.test]).toEqual(range(40));
  });

  it('should draw the same graphs for every length, and others for another seed', () => {
    const ends = ({ items }) => items.map(({ sources }) => sources);
    expect(ends(cycleCounting({ length: 3, graphs: 40 }).data)).toEqual(ends(data));
    expect(ends(cycleCounting({ length: 4, graphs: 40, seed: 1 }).data)).not.toEqual(ends(data));
  });

  it('should refuse a length below 3', () => {
    expect(() => cycleCounting({ length: 2 })).toThrow(/length must be 3 or more/);
  });
});
