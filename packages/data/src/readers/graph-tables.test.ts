import { createRegistry } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { memorySource, readSource } from '../index.js';

const banner = '%%MatrixMarket matrix';
const files = {
  'nodes.csv': 'node,age,label,split\nann,30,0,train\nbo,40,1,test\ncy,50,-1,none\n',
  'edges.csv': 'target,source,kind,weight\nbo,ann,kin,2\ncy,bo,work,3\n',
  'features.mtx': `${banner} coordinate pattern general\n% words\n3 2 2\n1 2\n3 1\n`,
};
const read = (changes = {}, options = {}) =>
  readSource(createRegistry(), memorySource('net', { ...files, ...changes }), options);

describe('node and edge tables', () => {
  it('should give one graph with its features, classes and split', async () => {
    const {
      items: [graph],
      schema,
      targets,
      splits,
    } = await read();
    expect([[...graph.sources], [...graph.destinations], [...graph.edgeWeights]]).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
    expect([...graph.nodeFeatures.real]).toEqual([30, 0, 1, 40, 0, 0, 50, 1, 0]);
    expect(schema.edges.categorical).toEqual([{ name: 'kind', levels: ['kin', 'work'] }]);
    expect([targets[0].classes, [...graph.targets]]).toEqual([
      ['0', '1'],
      [0, 1, NaN],
    ]);
    expect(splits).toEqual([{ train: [0], validation: [], test: [1] }]);
  });

  it('should count an edge that is listed both ways once, unless directed', async () => {
    const edges = { 'edges.csv': 'source,target\nann,bo\nbo,ann\n' };
    expect((await read(edges)).items[0].sources.length).toBe(1);
    expect((await read(edges, { directed: true })).items[0].sources.length).toBe(2);
  });

  it.each([
    [`${banner} array real general\n3 2\n1\n2\n3\n4\n5\n6\n`, [1, 4, 2, 5, 3, 6]],
    [`${banner} array real skew-symmetric\n3 3\n1\n2\n3\n`, [0, -1, -2, 1, 0, -3, 2, 3, 0]],
    [
      `${banner} coordinate real symmetric\n3 3 2\n1 1 5\n3 2 0.5\n`,
      [5, 0, 0, 0, 0, 0.5, 0, 0.5, 0],
    ],
  ])('should read the matrix %j', async (matrix, expected) => {
    const { items } = await read({ 'features.mtx': matrix }, { exclude: ['age'] });
    expect(items[0].nodeFeatures.real).toBeNear(expected);
  });

  it.each([
    [
      { 'edges.csv': 'source,target\nann,bo\nann,di\n' },
      /edges.csv, line 3: there is no node "di"/,
    ],
    [{ 'edges.csv': 'ann,bo\nbo,cy\n' }, /needs a header/],
    [{ 'nodes.csv': 'node,label\nann,0\nann,1\n' }, /line 3: the node "ann" is also at line 2/],
    [
      { 'nodes.csv': 'node,age,label\nann,1,0\nbo,Infinity,1\ncy,2,1\n' },
      /nodes.csv, line 3: "Infinity"/,
    ],
    [
      { 'features.mtx': `${banner} coordinate pattern general\n3 2 2\n1 3\n` },
      /line 3: \(1, 3\) is outside/,
    ],
    [
      { 'features.mtx': `${banner} coordinate pattern general\n3 2 2\n1 1\n` },
      /ends after 1 of its 2/,
    ],
    [
      { 'features.mtx': `${banner} coordinate pattern general\n3 1000000000 0\n` },
      /over the limit/,
    ],
  ])('should refuse %j', async (changes, message) => {
    await expect(read(changes)).rejects.toThrow(message);
  });
});
