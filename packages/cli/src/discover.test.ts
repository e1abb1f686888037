import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { discoverPlugins } from './discover.js';

let project;
beforeEach(() => void (project = mkdtempSync(join(tmpdir(), 'orrery-'))));
afterEach(() => rmSync(project, { recursive: true }));

function install(name, manifest, code = `export default { name: '${name}' };`) {
  const folder = join(project, 'node_modules', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name, type: 'module', exports: { import: './main.js' }, ...manifest }),
  );
  writeFileSync(join(folder, 'main.js'), code);
}

const dependOn = (...names) =>
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) }),
  );

describe('discoverPlugins', () => {
  it('should import the marked direct dependencies and nothing else, from any subfolder', async () => {
    install('@a/plugin', { orrery: {} });
    install('indirect', { orrery: {} });
    install('library', {}, 'throw new Error("imported");');
    dependOn('@a/plugin', 'library', 'not-installed');
    expect(await discoverPlugins(join(project, 'deep', 'down'))).toEqual([{ name: '@a/plugin' }]);
  });

  it('should name a plugin that does not load', async () => {
    install('broken', { orrery: {} }, 'export const other = 1;');
    dependOn('broken');
    await expect(discoverPlugins(project)).rejects.toThrow(
      /broken did not load: it has no default export/,
    );
  });
});
