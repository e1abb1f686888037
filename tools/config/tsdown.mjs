import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

/** Every package builds the same way: one ES module and its types for each entry it has. */
export default defineConfig({
  cwd: process.cwd(),
  entry: ['src/index.ts', 'src/node.ts', 'src/bin.ts'].filter((file) => existsSync(file)),
  format: 'esm',
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
