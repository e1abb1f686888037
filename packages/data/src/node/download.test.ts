import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRegistry } from '@orrery-ml/core';
import { afterAll, afterEach, beforeEach, expect, it } from 'vitest';
import { readDataset } from '../node.js';
import { zipOf } from '../samples.fixture.js';

const series = '@classLabel true a b\n@data\n1,2:a\n3,4:b\n';
const archive = Buffer.from(
  zipOf({ 'Toy_TRAIN.ts': series, 'Toy_TEST.ts': series, '../../escaped.txt': 'x' }),
);
let answers, asked, folder;

const server = createServer((request, response) => {
  asked.push([request.url, request.headers.authorization].join(' ').trim());
  const answer = answers.shift() ?? 404;
  if (typeof answer === 'number') response.writeHead(answer).end();
  else if (answer === 'cut')
    response.writeHead(200, { 'content-length': 999 }).write('PK', () => response.destroy());
  else response.end(answer);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const host = `127.0.0.1:${server.address().port}`;

beforeEach(() => {
  [asked, folder] = [[], mkdtempSync(join(tmpdir(), 'orrery-'))];
});
afterEach(() => rmSync(folder, { recursive: true }));
afterAll(() => server.close());

const fetchNamed = (name, options = {}) =>
  readDataset(createRegistry(), name, {
    mirror: `http://${host}/m/`,
    cache: join(folder, 'a', 'b'),
    ...options,
  });
const kept = () =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);

it('should retry, report progress, write nothing but the archive, and download once', async () => {
  answers = [503, 'cut', archive];
  const progress = [];
  const data = await fetchNamed('ucr:Toy', { onProgress: (event) => progress.push(event) });
  expect(progress).toContainEqual({ done: archive.length, total: archive.length });
  expect((await fetchNamed('ucr:Toy')).items).toEqual(data.items);
  expect([data.items.length, asked, kept()]).toEqual([
    4,
    Array(3).fill('/m/ucr/Toy.zip'),
    ['Toy.zip'],
  ]);
});

it('should replace a copy in the cache that is damaged', async () => {
  answers = [gzipSync('1 2\n2 3\n'), gzipSync('1 2\n2 3\n')];
  await fetchNamed('snap:Toy');
  writeFileSync(join(folder, 'a/b/snap/Toy.txt.gz'), gzipSync('1 2\n2 3\n').subarray(0, 20));
  expect([(await fetchNamed('snap:Toy')).items[0].nodeCount, asked.length]).toEqual([3, 2]);
});

it.each([
  ['tu:Nope', [404], /answered 404. Check the name/],
  ['tu:Page', ['<html>Not found</html>'], /a web page/],
  ['moleculenet:esol', ['smiles,y\nC,1\n'], /known checksum/],
  ['moleculenet:esl', [], /Did you mean "esol"/],
  ['tu:../../x', [], /no name of a dataset/],
])('should refuse %s, and keep nothing', async (name, given, message) => {
  answers = [...given];
  await expect(fetchNamed(name)).rejects.toThrow(message);
  expect([kept(), asked.length]).toEqual([[], given.length]);
});

it("should send a mirror's password, and never print it", async () => {
  answers = [403];
  const error = await fetchNamed('tu:Toy', { mirror: `http://me:secret@${host}` }).catch(
    (each) => each,
  );
  expect(asked).toEqual([`/tu/Toy.zip Basic ${btoa('me:secret')}`]);
  expect(error.message).toMatch(new RegExp(`^Cannot download http://${host}/tu/Toy.zip:`));
});
