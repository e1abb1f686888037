import { OrreryError, type DataSource } from '@orrery-ml/core';
import { unzip } from './decoding/archives.js';
import { untar } from './decoding/tar.js';
import { hasExtension, memorySource } from './source.js';

const isHidden = (path: string): boolean => /(^|\/)(\.[^./]|__MACOSX)|\/$/.test(path);

/** A zip or tar archive as the folder that it holds, or as its only file. Any other source stays as it is. */
export async function openArchive(source: DataSource): Promise<DataSource> {
  if (!hasExtension(source, '.zip', '.tar', '.tgz')) return source;
  const bytes = await source.read(source.files[0]);
  let files = hasExtension(source, '.zip')
    ? [...unzip(bytes, source.path, (path) => !isHidden(path))]
    : [...untar(bytes, source.path)].filter(([path]) => !isHidden(path));
  if (files.length === 0) throw new OrreryError('data', `${source.path} is an empty archive.`);
  const topOf = (path: string): string => path.slice(0, path.indexOf('/') + 1);
  for (
    let top = topOf(files[0][0]);
    top !== '' && files.every(([path]) => path.startsWith(top));
    top = topOf(files[0][0])
  )
    files = files.map(([path, bytes]) => [path.slice(top.length), bytes]);
  if (files.length === 1) return { ...memorySource(...files[0]), path: source.path };
  return memorySource(source.path, Object.fromEntries(files));
}
