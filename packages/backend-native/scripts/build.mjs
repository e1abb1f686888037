import { fileURLToPath } from 'node:url';
import { compileAddon, obstacle } from './compile.mjs';

const reason = obstacle();
if (reason) {
  console.log(`The native addon is not built: ${reason}. Orrery will run on WebAssembly.`);
} else {
  const name = `../build/orrery-${process.platform}-${process.arch}.node`;
  await compileAddon(fileURLToPath(new URL(name, import.meta.url)), ['-O2']);
}
