import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { OrreryError } from '@orrery-ml/core';
import type { DataKind, Dataset, DataSource, ReadOptions, Registry } from '@orrery-ml/core';
import { readSource } from './read.js';
import { createSource } from './source.js';

async function attempt<Result>(
  path: string,
  action: (path: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await action(path);
  } catch (cause) {
    const reason = (cause as Error).message.split(',')[0];
    throw new OrreryError(
      'file',
      `Cannot read ${path} (${reason}). Check the path and its permissions.`,
      { cause },
    );
  }
}

/** A file or a folder on disk, as readers take it. */
export async function openSource(path: string): Promise<DataSource> {
  const load = (file: string) => (): Promise<Uint8Array> => attempt(file, (each) => readFile(each));
  const isFolder = (await attempt(path, (each) => stat(each))).isDirectory();
  if (!isFolder) return createSource(path, false, [[basename(path), load(path)]]);
  const names = await attempt(path, (each) => readdir(each));
  return createSource(
    path,
    true,
    names.filter((name) => !name.startsWith('.')).map((name) => [name, load(join(path, name))]),
  );
}

/** Reads a file or a folder, gzipped or not, with the reader that recognises it. */
export async function readDataset<Kind extends DataKind = DataKind>(
  registry: Registry,
  path: string,
  options: ReadOptions<Kind> = {},
): Promise<Dataset<Kind>> {
  return readSource(registry, await openSource(path), options);
}
