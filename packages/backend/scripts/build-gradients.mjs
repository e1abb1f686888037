// tfjs-core keeps its gradients in a module that Node cannot import. This bundles that module,
// pointing its imports at the public package wherever that has them, so there is still one engine.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';

const core = '@tensorflow/tfjs-core';
const require = createRequire(import.meta.url);
const publicApi = require(core);
const dist = dirname(require.resolve(core));
const namespaceOf = {
  'util.js': 'util',
  'tensor_util.js': 'tensor_util',
  'ops/axis_util.js': 'backend_util',
  'ops/conv_util.js': 'backend_util',
  'ops/broadcast_util.js': 'broadcast_util',
  'ops/slice_util.js': 'slice_util',
};

/** A module that forwards to the public package, or nothing if the file has to be bundled. */
function forwardingModule(file) {
  const name = file.slice(dist.length + 1).replaceAll('\\', '/');
  const header = `import * as tf from '${core}';\n`;
  if (name === 'engine.js') return `${header}export const ENGINE = tf.engine();`;
  if (name === 'tensor.js') {
    const classes = `export { Tensor, TensorBuffer, Variable } from '${core}';`;
    return `${header}${classes}\nexport const getGlobalTensorClass = () => tf.Tensor;`;
  }
  if (name === 'base.js') return `export { backend_util } from '${core}';`;
  const namespace = namespaceOf[name];
  if (namespace) {
    const lines = Object.keys(publicApi[namespace]).map(
      (key) => `export const ${key} = /* @__PURE__ */ (() => tf.${namespace}.${key})();`,
    );
    return header + lines.join('\n');
  }
  const pattern = /^export (?:const|function|class|let) (\w+)/gm;
  const exported = [...readFileSync(file, 'utf8').matchAll(pattern)].map((match) => match[1]);
  const available = exported.filter((key) => key in publicApi);
  const holdsState = ['environment.js', 'kernel_registry.js'].includes(name);
  if (exported.length === 0 || (available.length < exported.length && !holdsState)) return null;
  return `export { ${available.join(', ')} } from '${core}';`;
}

const output = fileURLToPath(new URL('../src/generated/gradients.js', import.meta.url));
await Rolldown.build({
  input: join(dist, 'register_all_gradients.js'),
  external: [core],
  plugins: [
    {
      name: 'forward-to-public-api',
      resolveId: (id, importer) =>
        id.startsWith('.') ? resolve(dirname(importer), `${id}.js`) : null,
      load: forwardingModule,
    },
  ],
  output: {
    file: output,
    comments: false,
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: false } },
    postBanner:
      '/*! Gradients from @tensorflow/tfjs-core 4.22.0. Copyright Google LLC. ' +
      'Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0 */',
  },
});
writeFileSync(output.replace(/\.js$/, '.d.ts'), 'export {};\n');
