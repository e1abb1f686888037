import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { npyOf, workbookOf } from './samples.fixture.js';

const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A small archive whose directory says that its one file has 2 GB. */
function boastingZip(name) {
  const bytes = Buffer.from(zipSync({ [name]: new Uint8Array(99) }, { level: 0 }));
  bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

const laughs = Array.from(
  { length: 12 },
  (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
).join('');
const cases = {
  'zeros.csv.gz': [
    Buffer.concat(Array(40).fill(gzipSync(Buffer.alloc(2 ** 24)))),
    /unpacks to more than \d+ MB/,
  ],
  'a.zip': [boastingZip('a.csv'), /unpacks to more than 64 MB/],
  'a.npz': [boastingZip('edges.npy'), /unpacks to more than 64 MB/],
  'a.xlsx': [boastingZip('xl/workbook.xml'), /unpacks to more than 64 MB/],
  'far.xlsx': [
    workbookOf('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
    /spans more than/,
  ],
  'laughs.graphml': [
    `<!DOCTYPE g [<!ENTITY e0 "ha">${laughs}]><graphml>&e12;</graphml>`,
    /not valid XML.*&e12;/,
  ],
  'deep.gexf': ['<a>'.repeat(1e5) + '</a>'.repeat(1e5), /nests deeper than 200/],
  'deep.gml': ['a [ '.repeat(1e5), /nest deeper than 200/],
  'deep.json': [`{"nodes":${'['.repeat(1e6)}`, /nests deeper than 200/],
  'billion.jsonl': ['{"num_nodes": 1000000000, "edges": []}', /node count must be/],
  'billion.mtx': [
    '%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1\n1 1\n',
    /declares 1000000000 nodes/,
  ],
  'billion.g6': ['~~?zekg?', /billion.g6/],
  'billion.npy': [npyOf([1e9, 1e9], [1]), /is cut short/],
  'billion.idx': [Buffer.of(0, 0, 8, 2, 64, 0, 0, 0, 64, 0, 0, 0), /but has 0 bytes/],
};

it('should refuse each file that is past a limit, under a cap on memory and time', () => {
  for (const [name, [contents]] of Object.entries(cases))
    writeFileSync(join(folder, name), contents);
  const script = `
    import { createRegistry } from '@orrery-ml/core';
    import { readDataset } from './dist/node.js';
    const outcomes = [];
    for (const path of process.argv.slice(1))
      outcomes.push(await readDataset(createRegistry(), path).then(() => 'read', (error) => error.name + ': ' + error.message));
    console.log(JSON.stringify({ outcomes, kilobytes: process.resourceUsage().maxRSS }));`;
  const paths = Object.keys(cases).map((name) => join(folder, name));
  const output = execFileSync(
    process.execPath,
    ['--max-old-space-size=256', '--input-type=module', '-e', script, ...paths],
    { timeout: 60_000 },
  );
  const { outcomes, kilobytes } = JSON.parse(output);
  expect(outcomes).toEqual(
    Object.values(cases).map(([, message]) =>
      expect.stringMatching(new RegExp(`^OrreryError: .*${message.source}`)),
    ),
  );
  expect(kilobytes).toBeLessThan(600_000);
});
