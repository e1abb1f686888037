// The UCR archive's tables: no header, and on each line a label and then one series.
import type { DataSource, Reader, ReadOptions } from '@orrery-ml/core';
import { hasExtension } from '../source.js';
import { areMostlyNumbers, headerlessLines } from './headerless.js';
import {
  buildSeries,
  parseLabel,
  parseReading,
  placeIn,
  trainAndTest,
  type Entry,
  type SeriesFile,
} from './labelled-series.js';

/** With fewer, a line could be an edge. */
const MIN_STEPS = 3;

async function readFile(
  source: DataSource,
  file: DataSource,
  options: ReadOptions,
): Promise<SeriesFile> {
  const entries = [...(await headerlessLines(file, options))].map(
    ([[label, ...cells], number]): Entry => ({
      place: placeIn(source, file, `line ${number}`),
      read() {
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
    if (!hasExtension(source, '.tsv', '.csv', '.txt', '.xlsx')) return false;
    const [[[, ...values]] = [[]]] = await headerlessLines(source, options);
    // A header of step numbers counts up by one.
    const isHeader =
      values.length > 1 && values.every((cell, i) => Number(cell) === Number(values[0]) + i);
    if (values.length < MIN_STEPS || isHeader || !areMostlyNumbers(values)) return false;
    return hasExtension(source, '.tsv') || /_(train|test)\./i.test(source.files[0]) || 'perhaps';
  },
  async read(source, options) {
    const files = await Promise.all(
      trainAndTest(source, 'tsv').map((file) => readFile(source, file, options)),
    );
    return buildSeries(source, files, options);
  },
};
