// Data as it travels with a trial: the files that its reader opens, and no others.
import { basename, resolve } from 'node:path';
import { OrreryError, type DataSource } from '@orrery-ml/core';
import type { Listing } from './trial.js';

/** A source that keeps what is read from it in `files`, under `prefix` and the file's name. */
export function recorded(
  source: DataSource,
  prefix: string,
  files: Record<string, Uint8Array>,
): { source: DataSource; listing: Listing } {
  const { path, isFolder } = source;
  const listing: Listing = { name: basename(resolve(path)), isFolder, files: [...source.files] };
  const watched = (inner: DataSource): DataSource => ({
    ...inner,
    read: async (file) => (files[prefix + file] ??= await inner.read(file)),
  });
  async function withSubfolders(): Promise<DataSource> {
    const whole = (await source.withSubfolders?.()) ?? source;
    listing.withSubfolders = [...whole.files];
    return watched(whole);
  }
  return { source: { ...watched(source), ...(isFolder && { withSubfolders }) }, listing };
}

/** The other end of {@link recorded}. It touches no disk. */
export function replayed(
  { name, isFolder, files: names, withSubfolders }: Listing,
  prefix: string,
  files: Readonly<Record<string, Uint8Array>>,
): DataSource {
  function read(file: string): Promise<Uint8Array> {
    if (Object.hasOwn(files, prefix + file)) return Promise.resolve(files[prefix + file]);
    return Promise.reject(
      new OrreryError('data', `${file} of ${name} did not come with the trial.`),
    );
  }
  const source = { path: name, isFolder, files: names, read };
  if (!withSubfolders) return source;
  return { ...source, withSubfolders: () => Promise.resolve({ ...source, files: withSubfolders }) };
}
