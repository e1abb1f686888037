// Lists which of this repository's packages offers which model, for the message that says what to
// install. It reads manifests only: the command line imports no plugin.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const plugins = new URL('../../plugins/', import.meta.url);
const entries = readdirSync(plugins)
  .map((folder) => new URL(`${folder}/package.json`, plugins))
  .filter((file) => existsSync(file))
  .map((file) => JSON.parse(readFileSync(file, 'utf8')))
  .flatMap(({ name, orrery }) => orrery.models.map((model) => [model, name]));

const folder = new URL('../src/generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL('catalog.ts', folder),
  `export const catalog: ReadonlyMap<string, string> = new Map(${JSON.stringify(entries)});\n`,
);
