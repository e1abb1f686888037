// Compiles the routines to WebAssembly SIMD and embeds them in a module, so nothing is fetched.
import { mkdirSync, writeFileSync } from 'node:fs';
import { runClang, runLLVM } from '@yowasp/clang';
import { compilerFlags, sourceHash, sources } from './c-sources.mjs';

await runLLVM(undefined, {}, { fetchProgress: () => undefined }); // loads the compiler quietly
const files = await runClang(
  [
    'clang',
    '--target=wasm32',
    '-O2',
    '-msimd128',
    '-mbulk-memory',
    '-nostdlib',
    ...compilerFlags,
    '-Wl,--no-entry,--strip-all,--export=__heap_base,-z,stack-size=262144',
    '-o',
    'routines.wasm',
    'routines.c',
  ],
  sources,
);

const folder = new URL('../src/generated/', import.meta.url);
const encoded = Buffer.from(files['routines.wasm']).toString('base64');
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL('wasm-binary.ts', folder),
  `export const sourceHash: string = '${sourceHash}';\n` +
    `export const wasmBase64: string = '${encoded}';\n`,
);
