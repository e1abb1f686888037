import {
  describeChoices,
  OrreryError,
  type DataSource,
  type InputTable,
  type ReadOptions,
} from '@orrery-ml/core';
import Papa from 'papaparse';
import { hasExtension } from './source.js';
import { readText } from './text.js';

/** Rows of text under a header, with where each came from. */
export interface Table extends InputTable {
  readonly source: string;
  /** For each row, such as `line 12`. */
  readonly places: readonly string[];
  /** By row, why it cannot be trusted. */
  readonly faults?: ReadonlyMap<number, string>;
  readonly notes?: readonly string[];
}

interface TextRow {
  readonly cells: string[];
  readonly line: number;
}

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 50;
const SNIFFED_BYTES = 200;

const filledCount = (cells: readonly string[]): number =>
  cells.filter((cell) => cell.trim() !== '').length;

/** The delimiter that cuts the most rows into one number of cells, above one. */
function chooseDelimiter(text: string): string {
  const declared = /^sep=(.)\n/.exec(text)?.[1];
  if (declared) return declared;
  const scores = DELIMITERS.map((delimiter) => {
    const config = {
      delimiter,
      newline: '\n',
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    } as const;
    const widths = Papa.parse<string[]>(text, config).data.map((cells) => cells.length);
    return Math.max(
      0,
      ...widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0)),
    );
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

function splitRows(text: string, source: string): TextRow[] {
  const rows: TextRow[] = [];
  let line = 1;
  let at = 0;
  Papa.parse<string[]>(text, {
    delimiter: chooseDelimiter(text),
    newline: '\n',
    step({ data: cells, errors, meta }) {
      if (errors.length > 0) {
        throw new OrreryError(
          'data',
          `${source}, line ${line}: a quoted cell is not closed properly. Close it, and double any quote inside it.`,
        );
      }
      if (filledCount(cells) > 0) rows.push({ cells, line });
      for (; at < meta.cursor; at++) if (text[at] === '\n') line++;
    },
  });
  return rows;
}

/** A title, or a comment, fills only its first cell where the rows below fill more. */
function headerIndex(rows: readonly TextRow[]): number {
  const isTitle = ({ cells }: TextRow): boolean =>
    cells[0].startsWith('# ') || filledCount(cells.slice(1)) === 0;
  const sample = rows.slice(0, SAMPLE_ROWS);
  const first = sample.findIndex((row) => !isTitle(row));
  return first > 0 && sample.slice(first).filter((row) => !isTitle(row)).length > first ? first : 0;
}

async function parseTable(source: DataSource, options: ReadOptions): Promise<Table> {
  const all = splitRows(await readText(source, options), source.path);
  if (all.length === 0)
    throw new OrreryError('data', `${source.path} is empty. It needs a header and rows.`);
  const start = headerIndex(all);
  const header = all[start];
  const body = all.slice(start + 1);
  const columns = header.cells.map((cell) => cell.trim());
  // A delimiter at the end of each line makes no column.
  while (columns.at(-1) === '' && body.every(({ cells }) => !cells[columns.length - 1]?.trim()))
    columns.pop();

  const faults = new Map<number, string>();
  const rows = body.map(({ cells }, row) => {
    if (cells.length < columns.length || filledCount(cells.slice(columns.length)) > 0) {
      faults.set(
        row,
        `the row has ${cells.length} cells, but the header has ${columns.length}. Quote any cell that holds the delimiter.`,
      );
    }
    return cells.length === columns.length ? cells : columns.map((_, i) => cells[i] ?? '');
  });
  const notes =
    start > 0 ? [`The header is on line ${header.line}; the text above it is passed over.`] : [];
  return {
    source: source.path,
    columns,
    rows,
    places: body.map(({ line }) => `line ${line}`),
    faults,
    notes,
  };
}

/** Several readers may look into a table before one of them reads it. */
const lastRead = new WeakMap<DataSource, { encoding?: string; table: Promise<Table> }>();

/** Reads delimited text with a header. Blank rows, and titles above the header, are passed over. */
export function readTable(source: DataSource, options: ReadOptions = {}): Promise<Table> {
  const { encoding } = options;
  const last = lastRead.get(source);
  if (last && last.encoding === encoding) return last.table;
  const table = parseTable(source, options);
  lastRead.set(source, { encoding, table });
  return table;
}

/** Whether the source is one file that {@link readTable} is likely to read. */
export async function isTable(source: DataSource): Promise<boolean> {
  if (!hasExtension(source, '.txt')) return hasExtension(source, '.csv', '.tsv');
  // Many formats end in .txt. A header has letters, where files of numbers have none.
  const start = (await source.read(source.files[0])).subarray(0, SNIFFED_BYTES);
  return /[a-df-z]/i.test(String.fromCharCode(...start));
}

/** Throws for a row that does not have the header's number of cells. */
export function checkRow({ faults }: Table, row: number): void {
  const fault = faults?.get(row);
  if (fault !== undefined) throw new OrreryError('data', fault);
}

/** Runs `read` on a row, and adds the file and the row's place to a `data` error. */
export function atRow<Value>(table: Table, row: number, read: (row: number) => Value): Value {
  try {
    checkRow(table, row);
    return read(row);
  } catch (cause) {
    if (!(cause instanceof OrreryError) || cause.code !== 'data') throw cause;
    throw new OrreryError('data', `${table.source}, ${table.places[row]}: ${cause.message}`, {
      cause,
    });
  }
}

const simplify = (name: string): string =>
  name.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

/** The positions of the columns with this name: as it is spelt, or else in any case and spacing. */
export function columnsNamed({ columns }: InputTable, name: string): number[] {
  const exact = [...columns.keys()].filter((i) => columns[i] === name);
  return exact.length > 0
    ? exact
    : [...columns.keys()].filter((i) => simplify(columns[i]) === simplify(name));
}

/** The position of the one column with this name. */
export function findColumn(table: Table, name: string): number {
  const found = columnsNamed(table, name);
  if (found.length === 1) return found[0];
  const reason =
    found.length > 1
      ? `${found.length} columns named "${name}". Rename all but one.`
      : `no column "${name}". ${describeChoices(table.columns, name)}`;
  throw new OrreryError('data', `${table.source} has ${reason}`);
}

/** The column that the user named, or else the first whose name is a usual one. */
export function chooseColumn(
  table: Table,
  given: string | undefined,
  usual: RegExp,
): number | undefined {
  if (given !== undefined) return findColumn(table, given);
  const found = table.columns.findIndex((name) => usual.test(simplify(name)));
  return found < 0 ? undefined : found;
}
