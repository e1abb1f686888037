import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const { exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(exports).map((path) => path.slice('./'.length));

/** The export `./NAME` is built from `src/NAME.ts` or `src/NAME/index.ts`. */
const entry = Object.fromEntries(
  ['index', 'bin', ...subpaths.filter(Boolean)].flatMap((name) => {
    const file = [`src/${name}.ts`, `src/${name}/index.ts`].find((each) => existsSync(each));
    return file ? [[name, file]] : [];
  }),
);

/** Every package builds the same way: one ES module and its types for each entry it has. */
export default defineConfig({
  cwd: process.cwd(),
  entry,
  format: 'esm',
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
