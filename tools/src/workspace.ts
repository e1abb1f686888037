import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createRegistry, type Plugin, type Registry } from '@orrery-ml/core';

/** The repository, whether this runs from tools/src or from tools/dist. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The script of the command line, with every plugin. */
export const program = join(root, 'tools', 'dist', 'orrery-bin.js');

/** The folder of chem and of each built plugin. A new one needs no entry anywhere. */
export function pluginFolders(): string[] {
  const parent = join(root, 'packages', 'plugins');
  const folders = [
    join(root, 'packages', 'chem'),
    ...readdirSync(parent).map((name) => join(parent, name)),
  ];
  return folders.filter((folder) => existsSync(join(folder, 'dist', 'index.js')));
}

export async function workspacePlugins(): Promise<Plugin[]> {
  const urls = pluginFolders().map(
    (folder) => pathToFileURL(join(folder, 'dist', 'index.js')).href,
  );
  return Promise.all(urls.map(async (url) => ((await import(url)) as { default: Plugin }).default));
}

export async function workspaceRegistry(): Promise<Registry> {
  const registry: Registry = createRegistry();
  for (const plugin of await workspacePlugins()) registry.use(plugin);
  return registry;
}
