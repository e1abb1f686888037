import { createRegistry } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { memorySource, readSource } from '../index.js';

const read = (name, contents, options) =>
  readSource(createRegistry(), memorySource(name, contents), options);
const edgesOf = ({ sources, destinations }) => [...sources].map((u, i) => [u, destinations[i]]);

describe('TU folders', () => {
  const folder = {
    'T_A.txt': '1, 2\n2, 1\n4, 5\n5, 4\n4, 5\n3, 5\n5, 3\n',
    'T_graph_indicator.txt': '1\n1\n2\n2\n2\n3\n',
    'T_graph_labels.txt': '1\n-1\n1\n',
    'T_node_labels.txt': '0\n1\n0\n0\n2\n1\n',
    'T_node_attributes.txt': '1.5, 0\n2, 0\n3, 0\n4, 0\n5, 0\n6, 1e3\n',
    'T_edge_labels.txt': '7\n7\n8\n8\n8\n9\n9\n',
    'T_splits.json': '[{"test": [2], "model_selection": [{"train": [0], "validation": [1]}]}]',
  };

  it('should number nodes within each graph, list each edge once, and keep a lone node', async () => {
    const { items, targets, splits, notes } = await read('T', folder);
    expect(items.map(edgesOf)).toEqual([
      [[0, 1]],
      [
        [1, 2],
        [0, 2],
      ],
      [],
    ]);
    expect([
      items[1].edgeFeatures.categorical,
      items[2].nodeFeatures.real,
      items.map((graph) => graph.targets),
    ]).toBeNear([1, 2, 6, 1000, 1, 0, 1], 0);
    expect([targets, splits]).toEqual([
      [{ name: 'label', classes: ['-1', '1'] }],
      [{ train: [0], validation: [1], test: [2] }],
    ]);
    expect(notes.join()).toMatch(/1 lines of T_A.txt repeat an edge/);
  });

  it('should take a file as a spreadsheet saves it', async () => {
    const saved = folder['T_A.txt'].replace(/(\d), (\d)\n/g, '"$1";"$2";\r;;\r');
    expect((await read('T', { ...folder, 'T_A.txt': saved })).items).toEqual(
      (await read('T', folder)).items,
    );
  });

  it('should take node labels as targets, and then not as features', async () => {
    const data = await read('T', folder, { target: 'node_label' });
    expect([data.level, data.schema.nodes.categorical, [...data.items[1].targets]]).toEqual([
      'node',
      [],
      [0, 0, 2],
    ]);
    expect((await read('T', folder, { target: [], exclude: ['node_label'] })).schema).toEqual(
      data.schema,
    );
  });

  it.each([
    [{ 'T_A.txt': '1, 2\n\n2, 7\n' }, /T\/T_A.txt, line 3: an edge needs two of the nodes 1 to 6/],
    [{ 'T_A.txt': '2, 3\n' }, /line 1: the edge joins graph 1 to graph 2/],
    [{ 'T_node_labels.txt': '0\n1\n' }, /has 2 lines for 6 nodes/],
    [{ 'T_graph_labels.txt': '1\n1\n' }, /line 6: graph 3 is not among the graphs 1 to 2/],
    [{ 'T_node_attributes.txt': '1\nnan\n' }, /line 2: "nan" is not a finite number/],
  ])('should refuse %j', async (changes, message) => {
    await expect(read('T', { ...folder, ...changes })).rejects.toThrow(message);
  });
});

describe('JSON Lines', () => {
  const lines = (...graphs) =>
    graphs.map((graph) => (typeof graph === 'string' ? graph : JSON.stringify(graph))).join('\n');
  const pair = { num_nodes: 2, edges: [[0, 1]] };

  it('should read features, infer the target, and count an edge listed both ways once', async () => {
    const both = {
      node_features: [1, 2],
      edges: [
        [0, 1],
        [1, 0],
      ],
      edge_categories: ['a', 'a'],
      name: 'n',
      label: 3,
    };
    const data = await read('g.jsonl', lines(both, { ...both, directed: true, label: null }));
    expect(data.items.map(edgesOf)).toEqual([
      [[0, 1]],
      [
        [0, 1],
        [1, 0],
      ],
    ]);
    expect(data.items.map((graph) => graph.targets[0])).toEqual([3, NaN]);
    expect(data.table).toEqual({
      columns: ['name', 'label'],
      rows: [
        ['n', '3'],
        ['n', ''],
      ],
    });
  });

  it('should take a list as node targets, and mention a list that it does not use', async () => {
    const data = await read('g.jsonl', lines({ ...pair, y: [true, false], x: [[1], [2]] }));
    expect([data.level, data.targets]).toEqual([
      'node',
      [{ name: 'y', classes: ['false', 'true'] }],
    ]);
    expect(data.notes.join()).toMatch(/"x" are not used/);
  });

  it.each([
    ['{"num_nodes": 2,', /g.jsonl, line 3: this is not valid JSON/],
    ['[1]', /line 3: each line must be one object/],
    [{ num_nodes: 2 }, /needs "num_nodes" and "edges"/],
    [{ ...pair, edges: [[0, 5]] }, /line 3: edge 0 names node 5/],
    [{ ...pair, edges: 'none' }, /edges must be a list/],
  ])('should refuse or skip %j', async (bad, message) => {
    await expect(read('g.jsonl', lines(pair, '', bad, pair))).rejects.toThrow(message);
    expect((await read('g.jsonl', lines(pair, '', bad, pair), { skipInvalid: true })).rows).toEqual(
      [0, 2],
    );
  });
});

describe('choosing a reader', () => {
  it('should refuse a file without rows', async () => {
    await expect(read('g.g6', '\n')).rejects.toThrow(/g.g6 has no rows/);
  });

  it('should say what to install for molecules, and obey a named format', async () => {
    await expect(read('m.csv', 'smiles\nC\n')).rejects.toThrow(/npm install @orrery-ml\/chem/);
    expect(
      (await read('g.dat', '{"num_nodes": 1, "edges": []}', { format: 'jsonl' })).items,
    ).toHaveLength(1);
  });
});
