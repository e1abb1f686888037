import { OrreryError, type DataSource, type ReadOptions } from '@orrery-ml/core';
import Papa from 'papaparse';
import { isZip } from './decoding/archives.js';
import { decodeText } from './decoding/characters.js';
import { isParquet, parquetRows } from './decoding/parquet.js';
import { xlsxRows } from './decoding/xlsx.js';
import { MAX_NESTING } from './limits.js';
import { pathOf } from './source.js';

/** The options that bear on how bytes become text. */
export type TextOptions = Pick<ReadOptions, 'encoding' | 'onNote'>;

async function textOf(bytes: Uint8Array, path: string, options: TextOptions): Promise<string> {
  const asCsv = (rows: string[][]): string => Papa.unparse(rows, { newline: '\n' });
  if (isZip(bytes)) return asCsv(xlsxRows(bytes, path, options.onNote));
  if (isParquet(bytes)) return asCsv(await parquetRows(bytes, path));
  const decoded = decodeText(bytes, path, options);
  // An accent that is stored apart from its letter would make one name two.
  const text = /[\u0300-\u036f]/.test(decoded) ? decoded.normalize() : decoded;
  const lines = text.includes('\r')
    ? text
        .split(text.includes('\r\r\n') ? '\r\r\n' : '\r\n')
        .join('\n')
        .replace(/\r\n?/g, '\n')
    : text;
  return lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
}

/** Several readers may look into a file before one of them reads it. */
const lastRead = new WeakMap<DataSource, { key: string; text: Promise<string> }>();

/**
 * A file as text, with `\n` at the ends of lines. UTF-8, UTF-16 and Western Windows text are told
 * apart unasked. An Excel workbook or a Parquet file gives its table as CSV.
 */
export function readText(
  source: DataSource,
  options: TextOptions = {},
  file = source.files[0],
): Promise<string> {
  const key = `${options.encoding ?? ''}/${file}`;
  const last = lastRead.get(source);
  if (last?.key === key) return last.text;
  const text = source.read(file).then((bytes) => textOf(bytes, pathOf(source, file), options));
  lastRead.set(source, { key, text });
  return text;
}

/** Gives the line, from 1, of a position in the text. It is quick while the positions rise. */
export function lineFinder(text: string): (position: number) => number {
  let [at, line] = [0, 1];
  return (position) => {
    if (position < at) [at, line] = [0, 1];
    for (; at < position; at++) if (text[at] === '\n') line++;
    return line;
  };
}

/** The lines that are not blank, each with its number from 1. */
export function* numberedLines(text: string): Generator<[line: string, number: number]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trim();
    if (line !== '') yield [line, number];
    start = end + 1;
  }
}

function checkNesting(text: string): void {
  for (let at = 0, depth = 0, isQuoted = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_NESTING)
      throw new OrreryError(
        'data',
        `this JSON nests deeper than ${MAX_NESTING}, which is the limit.`,
      );
  }
}

/** Parses JSON. The error says what is wrong but not in which file, which the caller adds. */
export function parseJson(text: string): unknown {
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new OrreryError('data', `this is not valid JSON (${(cause as Error).message}).`, {
      cause,
    });
  }
}

/** A file's JSON value. */
export async function readJson(
  source: DataSource,
  options: TextOptions = {},
  file = source.files[0],
): Promise<unknown> {
  const text = await readText(source, options, file);
  try {
    return parseJson(text);
  } catch (cause) {
    throw new OrreryError('data', `${pathOf(source, file)}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
