// Reports carry Vega and Vega-Lite inside them. The browser builds are kept here as text, so that
// nobody has to install either, and a run does not wait for them to load.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8');
const script = ['vega', 'vega-lite']
  .map(
    (name) => `/* ${name}\n${read(`${name}/LICENSE`)}*/\n${read(`${name}/build/${name}.min.js`)}`,
  )
  .join('\n')
  .replace(/^\/\/# sourceMappingURL=.*$/gm, '');
if (/<\/script|<!--/i.test(script)) throw new Error('Vega cannot stand inside a script element.');

writeFileSync(
  new URL('../src/generated/vega.ts', import.meta.url),
  `export const vegaScript: string = ${JSON.stringify(script)};\n`,
);
