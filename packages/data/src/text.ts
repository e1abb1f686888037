import { OrreryError, type DataSource, type ReadOptions } from '@orrery-ml/core';
import { pathOf } from './source.js';

/** By the byte-order mark, or by the zero bytes that UTF-16 gives to Latin letters. */
function unicodeEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array, path: string, given: string | undefined): string {
  const encoding = given ?? unicodeEncoding(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new OrreryError(
      'option',
      `There is no encoding "${encoding}". Try utf-8, windows-1252 or shift_jis.`,
    );
  }
  try {
    // In one piece, some versions of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes);
    const line = loose.slice(0, Math.max(0, loose.indexOf('\ufffd'))).split('\n').length;
    throw new OrreryError(
      'data',
      `${path}, line ${line}: this is not ${encoding} text. Save it as UTF-8, or name its encoding, as in --encoding windows-1252.`,
    );
  }
}

/** A file as text, with `\n` at the ends of lines. UTF-8 and UTF-16 are told apart unasked. */
export async function readText(
  source: DataSource,
  options: Pick<ReadOptions, 'encoding'> = {},
  file = source.files[0],
): Promise<string> {
  const text = decode(await source.read(file), pathOf(source, file), options.encoding);
  return text.replace(/\r{0,2}\n|\r/g, '\n').replace(/\n?\cZ$/, '\n');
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

/** Parses JSON. The error says what is wrong but not in which file, which the caller adds. */
export function parseJson(text: string): unknown {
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
  options: Pick<ReadOptions, 'encoding'> = {},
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
