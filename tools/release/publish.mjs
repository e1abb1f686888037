// Publishes every version that the registry lacks: the addon for each platform, then the packages.
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { packageFolders, readManifest, root, run } from '../bootstrap/workspace.mjs';

const PLATFORMS = ['linux-x64', 'linux-arm64', 'darwin-x64', 'darwin-arm64'];

const native = join(root, 'packages', 'backend-native');
const { values: flags } = parseArgs({
  options: { addons: { type: 'string' }, registry: { type: 'string' } },
});
if (!flags.registry) throw new Error('Name the registry to publish to, with --registry URL.');

// With --addons, the folder must hold every platform's; without, this machine's is published alone.
const addonFile = (platform) =>
  join(flags.addons ? resolve(flags.addons) : join(native, 'build'), `orrery-${platform}.node`);
const missing = PLATFORMS.filter((platform) => !existsSync(addonFile(platform)));
if (flags.addons && missing.length > 0)
  throw new Error(`${flags.addons} has no addon for ${missing.join(', ')}.`);

const env = {
  npm_config_registry: flags.registry,
  'npm_config_@orrery-ml:registry': flags.registry,
};
const { name: nativeName, version } = readManifest(native);

/** Provenance needs each manifest to name the repository that the workflow runs in. */
function repositoryOf(folder) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  return (
    name && { type: 'git', url: `git+${server}/${name}.git`, directory: relative(root, folder) }
  );
}

function publishAddon(platform) {
  const name = `${nativeName}-${platform}`;
  const known = spawnSync('npm', ['view', `${name}@${version}`, 'version'], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  if (known.stdout.trim() === version) return;

  const [os, cpu] = platform.split('-');
  const folder = mkdtempSync(join(tmpdir(), 'orrery-addon-'));
  const description = `The addon of ${nativeName}, prebuilt for ${platform}.`;
  const libc = os === 'linux' ? ['glibc'] : undefined;
  const manifest = {
    name,
    version,
    description,
    license: 'MIT',
    main: 'orrery.node',
    os: [os],
    cpu: [cpu],
    libc,
    repository: repositoryOf(native),
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  writeFileSync(
    join(folder, 'README.md'),
    `# ${name}\n\n${description} That package installs it where it fits.\n`,
  );
  copyFileSync(addonFile(platform), join(folder, 'orrery.node'));
  copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  run('npm', ['publish', folder, '--access=public', '--loglevel=warn'], { env });
  rmSync(folder, { recursive: true });
}

/** Adds to a manifest until this process ends. */
function amend(folder, additions) {
  const file = join(folder, 'package.json');
  const original = readFileSync(file, 'utf8');
  process.prependListener('exit', () => writeFileSync(file, original));
  writeFileSync(file, JSON.stringify({ ...JSON.parse(original), ...additions }, null, 2));
}

PLATFORMS.filter((platform) => !missing.includes(platform)).forEach(publishAddon);
// The platform packages exist only on the registry, so the workspace cannot depend on them.
amend(native, {
  optionalDependencies: Object.fromEntries(
    PLATFORMS.map((platform) => [`${nativeName}-${platform}`, version]),
  ),
});
for (const folder of packageFolders()) amend(folder, { repository: repositoryOf(folder) });
run('changeset', ['publish'], { env, stdout: process.stdout });
