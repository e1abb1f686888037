import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { compilerFlags, sourceFolder, sourceHash } from '../../backend/scripts/c-sources.mjs';

export const compiler = process.env.CC ?? 'cc';
const ownFolder = fileURLToPath(new URL('../c', import.meta.url));
const nodeHeaders = createRequire(import.meta.url)('node-api-headers').include_dir;

const instructionSets = {
  x64: {
    baseline: [],
    avx2: ['-mavx2', '-mfma'],
    avx512: ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mfma'],
  },
  arm64: { baseline: [] },
}[process.arch];

const linkerFlags = {
  // Workers sleep inside the library, so it must stay mapped when a worker thread of Node ends.
  linux: ['-shared', '-pthread', '-Wl,-z,nodelete'],
  darwin: ['-bundle', '-undefined', 'dynamic_lookup'],
}[process.platform];

/** Why the addon cannot be built on this machine, or nothing if it can. */
export function obstacle() {
  if (!instructionSets || !linkerFlags) return `${process.platform}-${process.arch} has no addon`;
  if (spawnSync(compiler, ['--version']).status !== 0) return `no C compiler ("${compiler}")`;
  return undefined;
}

async function runCompiler(args) {
  const { stderr } = await promisify(execFile)(compiler, args);
  process.stderr.write(stderr);
}

/** Builds the addon at `output`, with the routines compiled once for each instruction set. */
export async function compileAddon(output, extraFlags) {
  mkdirSync(dirname(output), { recursive: true });
  const scratch = mkdtempSync(join(dirname(output), 'objects-'));
  const flags = [...compilerFlags, ...extraFlags, '-fPIC', '-fvisibility=hidden'];
  try {
    const objects = await Promise.all(
      Object.entries(instructionSets).map(async ([name, setFlags]) => {
        const object = join(scratch, `${name}.o`);
        const source = join(sourceFolder, 'routines.c');
        const table = `-DROUTINE_TABLE=routines_${name}`;
        await runCompiler([...flags, ...setFlags, table, '-c', source, '-o', object]);
        return object;
      }),
    );
    const linked = join(scratch, 'addon.node');
    await runCompiler([
      ...flags,
      ...linkerFlags,
      `-I${sourceFolder}`,
      `-I${nodeHeaders}`,
      `-DSOURCE_HASH="${sourceHash}"`,
      join(ownFolder, 'addon.c'),
      join(ownFolder, 'threads.c'),
      ...objects,
      '-o',
      linked,
    ]);
    renameSync(linked, output); // a running process keeps the file that it mapped
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
