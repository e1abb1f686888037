import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const sourceFolder = fileURLToPath(new URL('../c', import.meta.url));

/** The C of the routines, by file name. */
export const sources = Object.fromEntries(
  readdirSync(sourceFolder)
    .sort()
    .map((name) => [name, readFileSync(join(sourceFolder, name), 'utf8').replaceAll('\r\n', '\n')]),
);

/** Built into both the addon and this package: an addon from other sources is never called. */
export const sourceHash = createHash('sha256')
  .update(JSON.stringify(sources))
  .digest('hex')
  .slice(0, 16);

export const compilerFlags = [
  '-std=gnu11',
  '-Wall',
  '-fno-math-errno',
  '-fno-strict-aliasing',
  '-ffp-contract=fast',
];
