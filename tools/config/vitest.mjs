import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['src/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('matchers.mjs', import.meta.url))],
    // Other packages load as users load them: built, and by Node itself.
    server: { deps: { external: [/\/dist\//] } },
    isolate: false,
    maxWorkers: 1,
    testTimeout: 120_000,
    reporters: ['default', ['json', { outputFile: '.reports/tests.json' }]],
  },
});
