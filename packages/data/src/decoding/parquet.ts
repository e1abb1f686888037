import { OrreryError } from '@orrery-ml/core';
import { allowedSize, MAX_CELLS } from '../limits.js';
import { gunzip, refuseExpansion } from './archives.js';

export const isParquet = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'PAR1' && bytes[4] < 0x20;

function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  return JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'bigint' ? Number(each) : each,
  );
}

/** The columns' names, and then the rows as text. Plain, Snappy and gzip pages are read. */
export async function parquetRows(bytes: Uint8Array, path: string): Promise<string[][]> {
  const { parquetMetadata, parquetReadObjects, parquetSchema } = await import('hyparquet');
  try {
    const file = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(file);
    const columns = parquetSchema(metadata).children.map(({ element }) => element.name);
    const chunks = metadata.row_groups.flatMap((group) =>
      group.columns.map((column) => column.meta_data),
    );
    const total = (key: 'num_values' | 'total_uncompressed_size'): number =>
      chunks.reduce((sum, chunk) => sum + Math.abs(Number(chunk?.[key] ?? 0)), 0);
    if (Math.max(Number(metadata.num_rows) * columns.length, total('num_values')) > MAX_CELLS)
      throw new OrreryError(
        'data',
        `${path} has more than ${MAX_CELLS} cells, which is the limit. Use a part of it.`,
      );
    const limit = allowedSize(bytes.length);
    if (total('total_uncompressed_size') > limit) refuseExpansion(path, limit);
    const codec = chunks.find(
      (chunk) => chunk && !['UNCOMPRESSED', 'SNAPPY', 'GZIP'].includes(chunk.codec),
    )?.codec;
    if (codec)
      throw new OrreryError(
        'data',
        `${path} is packed with ${codec}. Save it with the compression snappy or gzip.`,
      );
    const compressors = { GZIP: (page: Uint8Array) => gunzip(page, path, limit) };
    const rows = await parquetReadObjects({ file, metadata, compressors });
    return [columns, ...rows.map((row) => columns.map((name) => cellText(row[name])))];
  } catch (cause) {
    if (cause instanceof OrreryError) throw cause;
    throw new OrreryError(
      'data',
      `${path} is a damaged or incomplete Parquet file. Get it again.`,
      { cause },
    );
  }
}
