import { describeChoices, OrreryError } from '@orrery-ml/core';
import type { DataSource, GraphDataset, Reader, ReadOptions } from '@orrery-ml/core';
import {
  findColumn,
  hasExtension,
  isTable,
  numberedLines,
  readTable,
  readText,
  type Table,
} from '@orrery-ml/data';
import { moleculesFromTable } from './molecules.js';
import { loadToolkit, type Toolkit } from './rdkit.js';

const SAMPLE_ROWS = 20;

function checked(cell: string): { text: string; what: string } {
  const text = cell.trim();
  const what = `the SMILES "${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`;
  if (text === '') throw new OrreryError('data', 'the SMILES is empty.');
  // RDKit would take the rest for a name. Only the extensions of CXSMILES may follow.
  if (/\s/.test(text.replace(/ \|.*\|$/, '')))
    throw new OrreryError('data', `${what} has a space in it.`);
  return { text, what };
}

function isSmiles(toolkit: Toolkit, cell: string): boolean {
  try {
    return toolkit.withMolecule(checked(cell).text, '', () => true);
  } catch {
    return false;
  }
}

/** The one column called SMILES, or else those whose first rows mostly parse. */
function likelyColumns(toolkit: Toolkit, table: Table): number[] {
  const all = [...table.columns.keys()];
  const sample = table.rows.slice(0, SAMPLE_ROWS);
  const parses = (column: number): boolean =>
    2 * sample.filter((row) => isSmiles(toolkit, row[column])).length > sample.length;
  const named = all.filter((column) => /^smiles$/i.test(table.columns[column]));
  return named.length === 1 ? named : all.filter(parses);
}

function inferColumn(toolkit: Toolkit, table: Table): number {
  const all = [...table.columns.keys()];
  const found = likelyColumns(toolkit, table);
  if (found.length === 1) return found[0];
  const choices = describeChoices(
    (found.length > 0 ? found : all).map((column) => table.columns[column]),
  );
  throw new OrreryError(
    'data',
    `${table.source}: which column holds the SMILES? Name it with --smiles (inputColumn in code). ${choices}`,
  );
}

/** A .smi file: a SMILES on each line and then, optionally, a name. */
async function readList(source: DataSource, options: ReadOptions): Promise<Table> {
  const lines = [...numberedLines(await readText(source, options))].filter(
    ([line], i) => i > 0 || !/^smiles\b/i.test(line),
  );
  const rows = lines.map(
    ([line]) => /^(\S+(?: \|[^|]*\|)?)\s*(.*)$/s.exec(line)?.slice(1) ?? [line, ''],
  );
  return {
    source: source.path,
    columns: ['smiles', 'name'],
    rows,
    places: lines.map(([, number]) => `line ${number}`),
  };
}

async function readSmiles(table: Table, options: ReadOptions): Promise<GraphDataset> {
  const toolkit = await loadToolkit();
  const column =
    options.inputColumn === undefined
      ? inferColumn(toolkit, table)
      : findColumn(table, options.inputColumn);
  const name = table.columns[column];
  if (options.inputColumn === undefined && isSmiles(toolkit, name)) {
    throw new OrreryError(
      'data',
      `${table.source} starts with the molecule "${name}". Put a header above it, such as "smiles".`,
    );
  }
  const data = await moleculesFromTable(
    table,
    { structure: (row) => checked(table.rows[row][column]), inputColumns: [column] },
    options,
  );
  return { ...data, notes: [`The SMILES are in the column "${name}".`, ...data.notes] };
}

export const smilesReader: Reader = {
  name: 'smiles',
  kind: 'graph',
  description: 'a table of SMILES (.csv, .tsv, .txt, .smi)',
  async recognises(source, options) {
    if (hasExtension(source, '.smi')) return true;
    if (!(await isTable(source))) return false;
    if (options.inputColumn !== undefined) return true;
    const table = await readTable(source, options);
    if (likelyColumns(await loadToolkit(), table).length > 0) return true;
    // Where only graphs will do, reading it ends in the question of which column is meant.
    return [options.kind].flat().every((kind) => kind === 'graph') && 'perhaps';
  },
  read: async (source, options) =>
    readSmiles(
      await (hasExtension(source, '.smi') ? readList : readTable)(source, options),
      options,
    ),
};

/**
 * Molecules to predict on, with the features that the readers give.
 *
 * @example
 * ```ts
 * await model.predict(await moleculesFromSmiles(['CCO', 'c1ccccc1O']));
 * ```
 */
export function moleculesFromSmiles(
  smiles: readonly string[],
  options: Pick<ReadOptions, 'skipInvalid' | 'signal' | 'onProgress'> = {},
): Promise<GraphDataset> {
  const rows = smiles.map((text) => [text]);
  const table = {
    source: 'the molecules',
    columns: ['smiles'],
    rows,
    places: rows.map((_, i) => `entry ${i}`),
  };
  return readSmiles(table, { ...options, inputColumn: 'smiles' });
}
