import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createRegistry } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { memorySource, readSource } from '../index.js';
import { readDataset } from '../node.js';

const read = (name, contents, options) =>
  readSource(createRegistry(), memorySource(name, contents), options);
const listed = ({ events: { times, x, y, polarity } }) =>
  Array.from(times, (time, i) => [time, x[i], y[i], polarity[i]]);
const join8 = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => [...(part.at ? Buffer.from(part) : part)]));
const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);

const nmnist = Uint8Array.of(3, 7, 0x81, 0, 2, 0, 240, 0, 0, 0, 33, 1, 0x01, 0, 5);
const AEDAT_HEADER = '#!AER-DAT3.1\r\n#Format: RAW\r\n#!END-HEADER\r\n';
const aedatEvent = (time, x, y, p, valid = 1) => [x * 2 ** 17 + y * 4 + p * 2 + valid, time];
const packet = (type, overflow, events) =>
  words(type, 8, 4, overflow, events.length, events.length, events.length, ...events.flat());
const CSV = 't,x,y,p\n10,1,2,1\n30,3,0,0\n';

describe('the readers of events', () => {
  it('should read N-MNIST, whose row 240 only moves the clock', async () => {
    const { items, sensor } = await read('a.bin', nmnist);
    expect(listed(items[0])).toEqual([
      [65538, 3, 7, 1],
      [65541 + 8192, 33, 1, 0],
    ]);
    expect(sensor).toEqual({ width: 34, height: 8 });
  });

  it('should read the valid polarity events of AEDAT 3.1', async () => {
    const bytes = join8(
      AEDAT_HEADER,
      packet(35, 0, [[1, 2]]), // its first byte is a #
      packet(1, 0, [aedatEvent(5, 127, 3, 1), aedatEvent(6, 1, 1, 1, 0)]),
      packet(1, 2, [aedatEvent(7, 20_000, 100, 0)]),
    );
    expect(listed((await read('a.aedat', bytes)).items[0])).toEqual([
      [5, 127, 3, 1],
      [2 ** 32 + 7, 20_000, 100, 0],
    ]);
  });

  it('should read DAT, with its sensor and past the end of its clock', async () => {
    const records = words(2 ** 32 - 1, 303 + (239 << 14) + (1 << 28), 4, 1 + (2 << 14));
    const data = await read('a.dat', join8('% Height 360\n% Width 480\n', [12, 8], records));
    expect(data.sensor).toEqual({ width: 480, height: 360 });
    expect(listed(data.items[0])).toEqual([
      [2 ** 32 - 1, 303, 239, 1],
      [2 ** 32 + 4, 1, 2, 0],
    ]);
  });

  it('should read a table in any order of columns and rows, with a unit', async () => {
    const data = await read('a.csv', 'X;Y;Polarity;time (s)\n1;2;-1;17,000003\n3;0;1;0,5\n');
    expect(listed(data.items[0])).toEqual([
      [500_000, 3, 0, 1],
      [17_000_003, 1, 2, 0],
    ]);
    expect(data.notes.join()).toMatch(/sorted by time/);
    expect((await read('a.csv', CSV, { kind: 'sequence' })).kind).toBe('sequence');
  });

  it.each([
    ['a.bin', nmnist.subarray(1), /14 bytes/],
    ['a.aedat', '#!AER-DAT2.0\r\n', /AEDAT 2.0/],
    ['a.aedat', join8(AEDAT_HEADER, words(1, 8, 4, 0, 2 ** 30, 2 ** 30, 0)), /cut short/],
    ['a.aedat', join8(AEDAT_HEADER, words(1, 8, 4, 0, 0, 9, 0)), /damaged/],
    ['a.dat', join8('% a\n', [12, 8, 0]), /cut short/],
    ['a.dat', `%${' '.repeat(2 ** 20)}\n`, /past a megabyte/],
    ['a.dat', join8('% a\n', [14, 8]), /type 14/],
    ['a.csv', 't,x,y,p\n0.5,1,1,1\n', /line 2: is 0.5 in seconds\?/],
    ['a.csv', 't,x,y,p\n1,-1,1,1\n', /line 2: x and y must be whole/],
    ['a.csv', 't,x,y,p\n1,1,1,2\n', /line 2: "2" is no polarity/],
    ['a.csv', 'id,t,x,y,polarity\na,1,1,1,1\nb,1,1,1,1\n', /tells recordings apart/],
  ])('should refuse a bad %s', async (name, contents, message) => {
    await expect(read(name, contents)).rejects.toThrow(message);
  });

  it('should take a table with further columns for events only if asked', async () => {
    const table = 't,x,y,p,note\n10,1,2,1,a\n';
    expect((await read('a.csv', table, { kind: 'events' })).kind).toBe('events');
    await expect(read('a.csv', table, { kind: ['events', 'sequence'] })).rejects.toThrow(/Which/);
  });

  it('should hold events to a given sensor', async () => {
    const sensor = { width: 8, height: 8 };
    await expect(read('a.bin', nmnist, { sensor })).rejects.toThrow(/\(33, 1\) is on no pixel/);
  });
});

describe('a folder of recordings', () => {
  it('should take classes and the split from its subfolders, and skip a bad file', async () => {
    const root = mkdtempSync(join(tmpdir(), 'orrery-events-'));
    for (const name of ['Train/7/a', 'Train/10/b', 'Train/10/bad', 'Test/7/c']) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, `${name}.bin`), name.endsWith('bad') ? 'abc' : nmnist);
    }
    await expect(readDataset(createRegistry(), root)).rejects.toThrow(
      /Train\/10\/bad.bin: 3 bytes/,
    );
    const data = await readDataset(createRegistry(), root, { skipInvalid: true });
    rmSync(root, { recursive: true });
    expect(data.targets).toEqual([{ name: 'label', classes: ['7', '10'] }]);
    expect(data.items.map(({ targets }) => targets[0])).toEqual([0, 1, 0]);
    expect(data.splits).toEqual([{ train: [1, 2, 3], validation: [], test: [0] }]);
    expect(data.table.rows[0]).toEqual(['Test/7/c.bin', '7']);
  });

  it('should cut labelled segments, each with its history', async () => {
    const events = [1e6, 3e6, 4.5e6, 5e6].map((time) => aedatEvent(time, 1, 1, 1));
    const data = await read('gestures', {
      'u.aedat': join8(AEDAT_HEADER, packet(1, 0, events)),
      'u_labels.csv': 'class,startTime_usec,endTime_usec\n1,0,2000000\n2,4000000,5000000\n',
      'trials_to_train.txt': 'u.aedat\n',
    });
    expect(data.items.map(({ start, events }) => [start, ...events.times])).toEqual([
      [0, 1e6],
      [4e6, 3e6, 4.5e6],
    ]);
    expect(data.targets).toEqual([{ name: 'class', classes: ['1', '2'] }]);
    expect(data.splits[0].train).toEqual([0, 1]);
  });

  it('should read points and boxes, where empty cells mean nothing in sight', async () => {
    const points = await read('f', { 'a.csv': CSV, 'a_labels.csv': 'time,x,y\n20,1.5,2\n30,,\n' });
    expect(points.level).toBe('point');
    expect(points.items[0].labels.map(({ sightings }) => sightings.map(({ x }) => x))).toEqual([
      [1.5],
      [],
    ]);
    const labels = 't,x,y,w,h,class\n20,0,1,2,3,car\n20,1,1,1,1,bus\n30,,,,,\n';
    const boxes = await read('f', { 'a.csv': CSV, 'a_labels.csv': labels });
    expect(boxes.classes).toEqual(['bus', 'car']);
    expect(boxes.items[0].labels[0].sightings[0]).toEqual({
      x: 0,
      y: 1,
      width: 2,
      height: 3,
      classIndex: 1,
    });
  });

  it('should take any targets from one list of files', async () => {
    const files = { 'a.csv': CSV, 'b.csv': CSV };
    const data = await read('f', { ...files, 'labels.csv': 'file,speed\nb,2.5\na.csv,1.5\n' });
    expect(data.items.map(({ targets }) => targets[0])).toEqual([1.5, 2.5]);
    await expect(read('f', { ...files, 'labels.csv': 'file,speed\nc,1\n' })).rejects.toThrow(
      /line 2: "c" must name one recording/,
    );
  });
});
