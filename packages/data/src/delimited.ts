// Rows of delimited text, one at a time.
import { OrreryError, type DataSource, type ReadOptions } from '@orrery-ml/core';
import Papa from 'papaparse';
import { readText } from './text.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 50;
const CHUNK_CHARACTERS = 2 ** 20;

/** Returning `false` ends the scan. */
export type RowVisitor = (cells: string[], line: number) => unknown;

/** A table whose rows are not held. */
export interface RowScan {
  readonly source: string;
  readonly columns: string[];
  readonly notes: readonly string[];
  /** Visits the rows below the header that are not blank. */
  forEachRow(visit: RowVisitor): void;
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

/** The delimiter that cuts the most rows into one number of cells, above one. */
function chooseDelimiter(text: string): string {
  const declared = /^sep=([^"\n])\n/.exec(text)?.[1];
  if (declared) return declared;
  const start = text.slice(0, CHUNK_CHARACTERS);
  const scores = DELIMITERS.map((delimiter) => {
    const config = {
      delimiter,
      newline: '\n',
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    } as const;
    const widths = Papa.parse<string[]>(start, config).data.map((cells) => cells.length);
    return Math.max(
      0,
      ...widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0)),
    );
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}

function scan(text: string, source: string, delimiter: string, visit: RowVisitor): void {
  let line = 1;
  let isStopped = false;
  const config: Papa.ParseConfig<string[]> & { chunkSize: number } = {
    delimiter,
    newline: '\n',
    // Its fast mode splits a whole chunk at once, which is slower and takes more memory.
    fastMode: false,
    chunkSize: CHUNK_CHARACTERS,
    step({ data: cells, errors }, parser) {
      if (isStopped) return;
      if (errors.length > 0) {
        throw new OrreryError(
          'data',
          `${source}, line ${line}: a quoted cell is not closed properly. Close it, and double any quote inside it.`,
        );
      }
      isStopped = cells.some(isFilled) && visit(cells, line) === false;
      if (isStopped) parser.abort();
      line++;
      for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  };
  Papa.parse(text, config);
}

/** A title, or a comment, fills only its first cell where the rows below fill more. */
function headerIndex(sample: readonly (readonly string[])[]): number {
  const isTitle = (cells: readonly string[]): boolean =>
    cells[0].startsWith('# ') || !cells.slice(1).some(isFilled);
  const first = sample.findIndex((row) => !isTitle(row));
  return first > 0 && sample.slice(first).filter((row) => !isTitle(row)).length > first ? first : 0;
}

export async function scanRows(source: DataSource, options: ReadOptions): Promise<RowScan> {
  const text = await readText(source, options);
  const delimiter = chooseDelimiter(text);
  const sample: { cells: string[]; line: number }[] = [];
  scan(text, source.path, delimiter, (cells, line) => sample.push({ cells, line }) < SAMPLE_ROWS);
  if (sample.length === 0)
    throw new OrreryError('data', `${source.path} is empty. It needs a header and rows.`);
  const start = headerIndex(sample.map(({ cells }) => cells));
  const header = sample[start];
  return {
    source: source.path,
    columns: header.cells.map((cell) => cell.trim()),
    notes:
      start > 0 ? [`The header is on line ${header.line}; the text above it is passed over.`] : [],
    forEachRow(visit) {
      scan(
        text,
        source.path,
        delimiter,
        (cells, line) => line <= header.line || visit(cells, line),
      );
    },
  };
}

/** Why a row cannot be trusted, if it has not the header's number of cells. */
export function widthFault(cells: readonly string[], width: number): string | undefined {
  if (cells.length === width || (cells.length > width && !cells.slice(width).some(isFilled)))
    return undefined;
  return `the row has ${cells.length} cells, but the header has ${width}. Quote any cell that holds the delimiter.`;
}
