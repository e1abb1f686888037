// The UCR archive's tables: no header, and on each line a label and then one series.
import type { DataSource, Reader, ReadOptions } from '@orrery-ml/core';
import { hasExtension } from '../source.js';
import { numberedLines, readText } from '../text.js';
import {
  buildSeries,
  parseLabel,
  parseReading,
  placeIn,
  trainAndTest,
  type Entry,
  type SeriesFile,
} from './labelled-series.js';
import { splitCells } from './number-rows.js';

/** Between tabs, an empty cell is a gap. */
const cellsOf = (line: string): string[] =>
  line.includes('\t') ? line.replaceAll('"', '').split('\t') : splitCells(line);

async function readFile(
  source: DataSource,
  file: DataSource,
  options: ReadOptions,
): Promise<SeriesFile> {
  const entries = [...numberedLines(await readText(file, options))].map(
    ([line, number]): Entry => ({
      place: placeIn(source, file, `line ${number}`),
      read() {
        const [label, ...cells] = cellsOf(line);
        const values = cells.map(parseReading);
        // Shorter series are filled up with NaN.
        while (values.at(-1) === null) values.pop();
        return { values, label: parseLabel(label, options.targetType !== 'number') };
      },
    }),
  );
  return { entries };
}

export const ucrReader: Reader = {
  name: 'ucr',
  kind: 'sequence',
  description:
    'labelled series in a UCR .tsv file, or a folder with NAME_TRAIN.tsv and NAME_TEST.tsv',
  async recognises(source, options) {
    if (source.isFolder)
      return trainAndTest(source, 'tsv').length > 0 && trainAndTest(source, 'ts').length === 0;
    if (!hasExtension(source, '.tsv')) return false;
    const [first] = numberedLines(await readText(source, options)) as Iterable<
      [string, number] | undefined
    >;
    const values = cellsOf(first?.[0] ?? '').slice(1);
    // A header of step numbers counts up by one.
    const isHeader =
      values.length > 1 && values.every((cell, i) => Number(cell) === Number(values[0]) + i);
    return (
      values.length > 0 &&
      !isHeader &&
      values.every((cell) => cell === 'NaN' || Number.isFinite(Number(cell)))
    );
  },
  async read(source, options) {
    const files = await Promise.all(
      trainAndTest(source, 'tsv').map((file) => readFile(source, file, options)),
    );
    return buildSeries(source, files, options);
  },
};
