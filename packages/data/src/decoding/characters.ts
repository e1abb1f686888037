import { OrreryError, type ReadOptions } from '@orrery-ml/core';
import { inMegabytes, MAX_TEXT_BYTES } from '../limits.js';

/** By the byte-order mark, by the zero bytes that UTF-16 gives to Latin letters, or as XML declares. */
function markedEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  return /^<\?xml[^>]*encoding=["']((?:iso|windows)[\w-]+)/i.exec(start)?.[1] ?? 'utf-8';
}

/** Nothing if the bytes are not text in this encoding. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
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
    return encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Letters and signs that Western European text has, and that are seldom letters in other code pages. */
const WESTERN = /^[À-ÖØ-Ýß-öø-üŒœ€£§°±²³µ·«»¿¡ºª©®½‘’“”„–—…\u00a0]{1,2}$/;

/**
 * Western text has a few accents among plain letters. Other scripts give long runs of high bytes,
 * and UTF-8 with a damaged byte still has its sound sequences.
 */
function looksWestern(text: string, bytes: Uint8Array): boolean {
  const hasUtf8 = /[^\0-\x7f\ufffd]/.test(new TextDecoder().decode(bytes));
  return !hasUtf8 && (text.match(/[^\0-\x7f]+/g) ?? []).every((run) => WESTERN.test(run));
}

export function decodeText(
  bytes: Uint8Array,
  path: string,
  { encoding: given, onNote }: Pick<ReadOptions, 'encoding' | 'onNote'>,
): string {
  if (bytes.length > MAX_TEXT_BYTES)
    throw new OrreryError(
      'data',
      `${path} has ${inMegabytes(bytes.length)} of text, over the limit of ${inMegabytes(MAX_TEXT_BYTES)}. Use a part of it.`,
    );
  const encoding = given ?? markedEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  if (text !== undefined) return text;
  const western =
    given === undefined && encoding === 'utf-8' ? decodeAs(bytes, 'windows-1252') : undefined;
  if (western !== undefined && looksWestern(western, bytes)) {
    onNote?.(
      `${path} is not Unicode, and is read as windows-1252. If its accents are wrong, say --encoding.`,
    );
    return western;
  }
  const loose = new TextDecoder(encoding).decode(bytes);
  const line = loose.slice(0, Math.max(0, loose.indexOf('\ufffd'))).split('\n').length;
  throw new OrreryError(
    'data',
    `${path}, line ${line}: this is not ${encoding} text. Save it as UTF-8, or name its encoding, as in --encoding windows-1251.`,
  );
}
