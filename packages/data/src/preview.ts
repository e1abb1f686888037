import type { DataSource } from '@orrery-ml/core';
import { hasExtension, memorySource } from './source.js';

const PREVIEW_BYTES = 2 ** 20;
const [NEWLINE, QUOTE] = [0x0a, 0x22];

/** For recognising a large table: its first whole rows. Any other source stays as it is. */
export async function previewOf(source: DataSource): Promise<DataSource> {
  if (!hasExtension(source, '.csv', '.tsv', '.txt')) return source;
  const bytes = await source.read(source.files[0]);
  const preview = (length: number): DataSource => ({
    ...memorySource(source.files[0], bytes.subarray(0, length)),
    path: source.path,
  });
  let end = 0;
  for (let at = 0, isQuoted = false; at < PREVIEW_BYTES && bytes.length > PREVIEW_BYTES; at++) {
    if (bytes[at] === QUOTE) isQuoted = !isQuoted;
    else if (bytes[at] === NEWLINE && !isQuoted) end = at + 1;
  }
  // In little-endian UTF-16 a zero byte completes the line end.
  return end === 0 ? source : preview(bytes[end] === 0 && end % 2 === 1 ? end + 1 : end);
}
