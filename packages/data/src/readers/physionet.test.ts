import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { read, stays, tarOf } from '../samples.fixture.js';

it.each([
  ['stays', stays],
  ['stays.tar.gz', gzipSync(tarOf(stays))],
  ['stays.tgz', gzipSync(tarOf(stays))],
])('should make a row for each stay and time of %s', async (name, contents) => {
  const { table, targets, schema } = await read(name, contents);
  expect(table.columns).toEqual([
    'RecordID',
    'hours',
    'Age',
    'Gender',
    'Height',
    'ICUType',
    'HR',
    'pH',
  ]);
  expect(table.rows.map(String)).toEqual([
    '7,0.5,54,,,,73,7.4',
    '7,0.5,54,,,,75,',
    '7,37,54,,,,,7.3',
    'b,0,,,,,,',
  ]);
  expect(targets.map((target) => target.name)).toEqual(['HR', 'pH']);
  expect(schema.columns[schema.id].levels).toEqual(['7', 'b']);
});

it('should name the file and the line of a bad time', async () => {
  const files = { 'a.txt': 'Time,Parameter,Value\n1:00,HR,70\nnoon,HR,71\n' };
  await expect(read('stays', files)).rejects.toThrow(/a.txt, line 3.*"noon" is not hours/);
});

it('should refuse a tar file that is cut short', async () => {
  await expect(read('stays.tar', tarOf(stays).subarray(0, 1024))).rejects.toThrow(/incomplete tar/);
});
