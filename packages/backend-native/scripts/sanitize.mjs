// Runs the backend's test suite on an addon built with AddressSanitizer (Linux, gcc).
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileAddon, compiler, obstacle } from './compile.mjs';

if (obstacle()) throw new Error(`Cannot build the addon: ${obstacle()}.`);

const folder = mkdtempSync(join(tmpdir(), 'orrery-sanitize-'));
const addon = join(folder, 'orrery.node');
await compileAddon(addon, ['-O1', '-g', '-fsanitize=address', '-fno-omit-frame-pointer']);

const runtime = execFileSync(compiler, ['-print-file-name=libasan.so'], { encoding: 'utf8' });
const { status } = spawnSync('pnpm', ['run', 'test'], {
  cwd: fileURLToPath(new URL('../../backend', import.meta.url)),
  stdio: 'inherit',
  env: {
    ...process.env,
    ORRERY_ADDON: addon,
    ORRERY_BACKEND: 'native',
    LD_PRELOAD: runtime.trim(),
    ASAN_OPTIONS: 'detect_leaks=0', // Node does not free its heap on exit
  },
});
rmSync(folder, { recursive: true });
process.exit(status ?? 1);
