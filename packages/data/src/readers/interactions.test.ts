import { createRegistry } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { readSource } from '../read.js';
import { npyOf } from '../samples.fixture.js';
import { memorySource } from '../source.js';

const read = (name, contents, options = { kind: 'interactions' }) =>
  readSource(createRegistry(), memorySource(name, contents), options);
const edgesOf = ({ items: [{ sources, destinations, times }], ids }) =>
  Array.from(times, (time, i) => [ids[sources[i]], ids[destinations[i]], time]);

describe('the readers of interactions', () => {
  it("should read SNAP's text, with comments and any ids", async () => {
    const data = await read(
      'a.txt',
      '# From To Time\n90071992547409931 2 1082040961\n2 1.0 1082040960\n',
      {},
    );
    expect(edgesOf(data)).toEqual([
      ['2', '1', 1082040960],
      ['90071992547409931', '2', 1082040961],
    ]);
    expect(edgesOf(await read('a.txt', 'ann bo 3\nbo cy 4\n'))).toEqual([
      ['ann', 'bo', 3],
      ['bo', 'cy', 4],
    ]);
  });

  it("should read SNAP's CSV, whose weight is a feature or a target", async () => {
    const text = '7188,1,10,1407470400\n430,1,-3,1376539200\n';
    const [plain, rated] = [
      await read('a.csv', text),
      await read('a.csv', text, { kind: 'interactions', target: 'weight' }),
    ];
    expect([plain.level, [...plain.items[0].features.real]]).toEqual(['link', [-3, 10]]);
    expect([rated.level, [...rated.items[0].targets], rated.schema.edges.real]).toEqual([
      'interaction',
      [-3, 10],
      [],
    ]);
  });

  it('should leave three small numbers to the reader of graphs, unless interactions are asked for', async () => {
    expect((await read('a.txt', '1 2 3\n2 3 1\n', {})).kind).toBe('graph');
    expect((await read('a.txt', '1 2 3\n2 3 1\n')).kind).toBe('interactions');
  });

  it("should keep JODIE's users and items apart, and its label out of the features", async () => {
    const text =
      'user_id,item_id,timestamp,state_label,comma_separated_list_of_features\n0,0,0.0,0,0.5,2,\n1,0,36.0,1,3,4\n';
    const data = await read('wiki.csv', text);
    expect(edgesOf(data)).toEqual([
      ['user 0', 'item 0', 0],
      ['user 1', 'item 0', 36],
    ]);
    expect([...data.items[0].features.real]).toEqual([0.5, 2, 3, 4]);
    const labelled = await read('wiki.csv', text, { kind: 'interactions', target: 'state_label' });
    expect([...labelled.items[0].targets]).toEqual([0, 1]);
  });

  it("should read DyGLib's table, and the features beside it", async () => {
    const table = ',u,i,ts,label,idx\n0,1,2,5.0,0,1\n1,2,1,4.0,0,2\n';
    expect((await read('ml_x.csv', table)).schema.edges.real).toEqual([]);
    const files = {
      'ml_x.csv': table,
      'ml_x.npy': npyOf([3, 1], [0, 7, 8]),
      'ml_x_node.npy': npyOf([3, 1], [0, 1, 2]),
    };
    const [{ features, ends }] = (await read('x', files)).items;
    expect([[...features.real], [...ends]]).toEqual([
      [8, 7],
      [2, 1, 1, 2],
    ]);
  });

  it('should read dates, deletions and the features of nodes from a table', async () => {
    const data = await read(
      'a.csv',
      'From,To,Date,Action,kind,source_age,target_age\nann,bo,1970-01-02,add,mail,30,40\nann,,1970-01-03,delete,,31,\n',
    );
    expect(edgesOf(data)).toEqual([
      ['ann', 'bo', 86400],
      ['ann', undefined, 172800],
    ]);
    expect([...data.items[0].ends]).toEqual([30, 40, 31, NaN]);
    expect(data.schema).toEqual({
      edges: { categorical: [{ name: 'kind', levels: ['mail'] }], real: [] },
      nodeFeatures: ['age'],
    });
  });

  it.each([
    ['source,target,time\na,b,1\na,,2\n', {}, /a.csv, line 3: the destination is empty/],
    ['source,target,time\na,b,1\na,b,\n', {}, /line 3: there is no time/],
    ['source,target,sent\na,b,1\n', {}, /Name it with --time/],
    ['who,whom,time\na,b,1\n', {}, /needs a header with the columns "source"/],
    ['source,target,time\na,b,1\n', { target: 'target' }, /leave out --target/],
    ['1,2,3\n1,2\n', {}, /line 2: the row has 2 cells/],
  ])('should refuse %j', (text, options, message) =>
    expect(read('a.csv', text, { kind: 'interactions', ...options })).rejects.toThrow(message),
  );
});
