// To import a CommonJS package, Node scans its whole source for the names that it exports. For tfjs
// that is over a quarter of a program's start. So in Node the bundle gets tfjs through `require`,
// behind modules that list the names. `imports` in package.json sends all others to tfjs itself.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const inDist = (file) => new URL(`../dist/${file}`, import.meta.url);

let bundle = readFileSync(inDist('index.js'), 'utf8');
for (const name of ['tfjs-core', 'tfjs-backend-cpu']) {
  const specifier = `@tensorflow/${name}`;
  if (!bundle.includes(`from "${specifier}"`)) throw new Error(`The bundle lacks ${specifier}.`);
  bundle = bundle.replaceAll(`from "${specifier}"`, `from "#${name}"`);
  const names = Object.keys(require(specifier)).join(', ');
  writeFileSync(inDist(`${name}.cjs`), `exports.all = require('${specifier}');\n`);
  writeFileSync(
    inDist(`${name}.js`),
    `import required from './${name}.cjs';\nexport const { ${names} } = required.all;\n`,
  );
}
writeFileSync(inDist('index.js'), bundle);
