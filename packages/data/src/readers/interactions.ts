// Timed edges: a table with a header, SNAP's lists without one, and the files of JODIE and DyGLib.
import { OrreryError, type DataSource, type Reader, type ReadOptions } from '@orrery-ml/core';
import { isFilled, scanRows, widthFault } from '../delimited.js';
import { findFile, hasExtension } from '../source.js';
import { isTable, readTable, type Table } from '../table.js';
import { endColumns } from './edge-table.js';
import { headerlessLines, isNumber, tableOfLines } from './headerless.js';
import { interactionsFromTable, TIME, type Attachments } from './interaction-table.js';
import { parseNpy } from './npy.js';

/** March 1973 in Unix time. A weight is seldom so large. */
const LEAST_UNIX_TIME = 1e8;
const JODIE_COLUMNS = ['user_id', 'item_id', 'timestamp', 'state_label'];
const DYGLIB_COLUMNS = ['u', 'i', 'ts', 'label', 'idx'];
const DYGLIB_TABLE = /^ml_.*\.csv$/i;

const isAskedFor = ({ kind }: ReadOptions): boolean => [kind].flat().includes('interactions');

async function headerOf(source: DataSource, options: ReadOptions): Promise<string[]> {
  if (!(await isTable(source))) return [];
  return (await scanRows(source, options)).columns.map((name) => name.toLowerCase());
}

async function hasColumns(
  source: DataSource,
  names: string[],
  options: ReadOptions,
): Promise<boolean> {
  const header = await headerOf(source, options);
  return names.every((name) => header.includes(name));
}

const tableReader: Reader = {
  name: 'interactions',
  kind: 'interactions',
  description: 'a table of timed edges, with the columns source, target and time',
  async recognises(source, options) {
    const columns = await headerOf(source, options);
    const isTimed = options.time !== undefined || columns.some((name) => TIME.test(name));
    if (isTimed && endColumns({ columns })) return true;
    // If it steps in, it can say which column is missing.
    return isAskedFor(options) && columns.length > 1 && !columns.some(isNumber) && 'perhaps';
  },
  read: async (source, options) => interactionsFromTable(await readTable(source, options), options),
};

const snapReader: Reader = {
  name: 'snap-temporal',
  kind: 'interactions',
  description: 'timed edges with no header: two nodes, perhaps a weight, and a time on each line',
  async recognises(source, options) {
    if (!hasExtension(source, '.txt', '.edges', '.csv', '.tsv', '.xlsx')) return false;
    const [[cells] = [[]]] = await headerlessLines(source, options);
    if (cells.length < 3 || cells.length > 4 || !cells.slice(2).every(isNumber)) return false;
    const hasIds = cells.slice(0, 2).every((cell) => Number.isInteger(Number(cell)));
    return (
      (hasIds && Number(cells.at(-1)) >= LEAST_UNIX_TIME) || (isAskedFor(options) && 'perhaps')
    );
  },
  async read(source, options) {
    const table = tableOfLines(source.path, await headerlessLines(source, options));
    const width = table.columns.length;
    if (width < 3 || width > 4) {
      throw new OrreryError(
        'data',
        `${source.path} has ${width} values on its first line. It needs two nodes, perhaps a weight, and a time; or else a header.`,
      );
    }
    const columns = ['source', 'destination', ...(width === 4 ? ['weight'] : []), 'time'];
    const notes = [`There is no header, so the columns are taken to be ${columns.join(', ')}.`];
    return interactionsFromTable({ ...table, columns, notes }, options);
  },
};

/** The header has one name for all the features, so the first row tells how many there are. */
async function jodieTable(source: DataSource, options: ReadOptions): Promise<Table> {
  const scan = await scanRows(source, options);
  const [rows, places, faults] = [[] as string[][], [] as string[], new Map<number, string>()];
  const columns = [...JODIE_COLUMNS];
  let blank: string[] = [];
  scan.forEachRow((cells, line) => {
    if (rows.length === 0) {
      while (columns.length <= cells.findLastIndex(isFilled))
        columns.push(`feature ${columns.length - JODIE_COLUMNS.length}`);
      blank = columns.map(() => '');
    }
    const fault = widthFault(cells, columns.length);
    if (fault !== undefined) faults.set(rows.length, fault.replace('header', 'first row'));
    rows.push(cells.length < columns.length ? blank : cells);
    places.push(`line ${line}`);
  });
  return { source: source.path, columns, rows, places, faults, notes: scan.notes };
}

const jodieReader: Reader = {
  name: 'jodie',
  kind: 'interactions',
  description: "JODIE's table of users, items, times, labels and features",
  recognises: (source, options) => hasColumns(source, JODIE_COLUMNS, options),
  // Users and items are numbered apart.
  read: async (source, options) =>
    interactionsFromTable(await jodieTable(source, options), options, {
      ends: [0, 1],
      prefixes: ['user ', 'item '],
    }),
};

/** The rows of an array beside the table. One of zeros only stands for no features. */
async function attachment(folder: DataSource, name: string): Promise<Attachments['edges']> {
  if (!folder.isFolder || !folder.files.includes(name)) return undefined;
  const { shape, values } = parseNpy(await folder.read(name), `${folder.path}/${name}`);
  if (values.every((value) => value === 0)) return undefined;
  const [count, width = 1] = shape;
  return {
    width,
    rowOf(cell) {
      const row = Number(cell);
      if (cell.trim() !== '' && Number.isInteger(row) && row >= 0 && row < count)
        return Array.from(values.subarray(row * width, (row + 1) * width));
      throw new OrreryError(
        'data',
        `${name} has ${count} rows, and none for "${cell.slice(0, 40)}".`,
      );
    },
  };
}

const dyglibReader: Reader = {
  name: 'dyglib',
  kind: 'interactions',
  description: "DyGLib's ml_NAME.csv, alone or in a folder with its arrays of features",
  recognises: (source, options) =>
    hasColumns(findFile(source, DYGLIB_TABLE) ?? source, DYGLIB_COLUMNS, options),
  async read(source, options) {
    const file = findFile(source, DYGLIB_TABLE) ?? source;
    if (file.isFolder) throw new OrreryError('data', `${source.path} has no file ml_NAME.csv.`);
    const table = await readTable(file, options);
    const stem = file.files[0].replace(/\.csv$/i, '');
    return interactionsFromTable(table, options, {
      ends: ['u', 'i'],
      edges: await attachment(source, `${stem}.npy`),
      nodes: await attachment(source, `${stem}_node.npy`),
    });
  },
};

export const interactionReaders = [tableReader, snapReader, jodieReader, dyglibReader];
