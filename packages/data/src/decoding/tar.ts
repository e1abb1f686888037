// Tar archives, read in memory alone. Only plain files count: links and devices are passed over.
import { OrreryError } from '@orrery-ml/core';
import { MAX_ARCHIVE_FILES } from '../limits.js';

const BLOCK = 512;
/** The offset and the length of a header's fields. */
const FIELDS = {
  name: [0, 100],
  size: [124, 12],
  type: [156, 1],
  magic: [257, 6],
  prefix: [345, 155],
};

const decoder = new TextDecoder();
const textOf = (bytes: Uint8Array): string => decoder.decode(bytes).split('\0', 1)[0];

/** The files by their paths. Long names may be in the ustar, the GNU or the pax form. */
export function untar(bytes: Uint8Array, name: string): Map<string, Uint8Array> {
  const refuse = (reason: string): never => {
    throw new OrreryError('data', `${name} ${reason}`);
  };
  const files = new Map<string, Uint8Array>();
  let longName: string | undefined;
  for (let at = 0; bytes[at] !== 0;) {
    const field = (key: keyof typeof FIELDS): string =>
      textOf(bytes.subarray(at + FIELDS[key][0], at + FIELDS[key][0] + FIELDS[key][1]));
    const size = /^ *[0-7]+ *$/.test(field('size')) ? parseInt(field('size'), 8) : NaN;
    if (!(at + BLOCK + size <= bytes.length))
      refuse('is a damaged or incomplete tar file. Get it again.');
    const contents = bytes.subarray(at + BLOCK, at + BLOCK + size);
    const prefix =
      field('magic') === 'ustar' && field('prefix') !== '' ? `${field('prefix')}/` : '';
    const type = field('type');
    if (type === '0' || type === '')
      files.set((longName ?? prefix + field('name')).replace(/^\.\//, ''), contents);
    if (files.size > MAX_ARCHIVE_FILES)
      refuse(`holds more than ${MAX_ARCHIVE_FILES} files. Unpack it yourself.`);
    longName = type === 'L' ? textOf(contents) : undefined;
    if (type === 'x') longName = /^\d+ path=(.*)$/m.exec(textOf(contents))?.[1];
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return files;
}
