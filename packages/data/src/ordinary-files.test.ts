import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { read, seriesFiles, zipOf } from './samples.fixture.js';

const plain = seriesFiles['plain.csv'];
const european = 'date;Größe;x\n28.03.2024;1.234,5;0,25\n29.03.2024;-;-2\n';

const saved = {
  ...seriesFiles,
  'mark.csv': `\ufeff${plain}`,
  'utf16.csv': Buffer.from(
    `\ufeff${plain.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`,
    'utf16le',
  ),
  'windows.csv': Buffer.from(plain, 'latin1'),
  'semicolons.csv': european,
  'titled.csv': `Readings\n\n${plain.replace('\n', '\n,,\n')}\n`,
  'padded.csv': ' x , DATE ,Größe\n 0.25 ,"Mar 28, 2024","1,234.5"\n-2,"Mar 29, 2024",N/A\n',
  'packed.csv.gz': gzipSync(plain),
  'archive.zip': zipOf({ 'data/plain.csv': plain, '__MACOSX/._plain.csv': 'x' }),
};

describe('one series, saved in many ways', () => {
  it.each(Object.keys(saved))('should read the same from %s', async (name) => {
    const { items, schema } = await read(name, saved[name], { kind: 'sequence' });
    const channel = (column) =>
      items[0].features.real.filter((_, at) => schema.steps.real[at % 2] === column);
    expect([channel('Größe'), channel('x')]).toBeNear([1234.5, NaN, 0.25, -2]);
    expect([...items[0].times]).toEqual([28, 29].map((day) => Date.UTC(2024, 2, day) / 1000));
  });

  it('should say when it assumes a code page', async () => {
    const { notes } = await read('w.csv', saved['windows.csv'], { kind: 'sequence' });
    expect(notes.filter((note) => /read as windows-1252/.test(note))).toHaveLength(1);
  });

  it("should take a column's decimal mark from the others where its own numbers leave it open", async () => {
    const valuesOf = async (text) =>
      (await read('t.csv', text, { kind: 'sequence' })).items[0].features.real;
    expect(await valuesOf('a;b\n1.234;0,5\n')).toBeNear([1234, 0.5]);
    expect(await valuesOf('a;b\n1,234;0.5\n')).toBeNear([1234, 0.5]);
  });

  it('should count lines through quoted breaks, and past the first pieces of a long file', async () => {
    const text = `note,x\n"two\nlines",1\n${`${'n'.repeat(500)},2\n`.repeat(10_000)}n,oops\n`;
    await expect(read('t.csv', text, { kind: 'sequence' })).rejects.toThrow(/line 10004: "oops"/);
  });
});
