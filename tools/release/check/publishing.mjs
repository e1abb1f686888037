// Checks made in the copy of the repository.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders, readManifest } from '../../bootstrap/workspace.mjs';

/** Each `name@version` that the registry holds. */
function published({ scratch }) {
  const scope = join(scratch.path, 'storage', '@orrery-ml');
  const tarballs = readdirSync(scope).flatMap((name) =>
    readdirSync(join(scope, name)).map((file) => join(scope, name, file)),
  );
  return tarballs.filter((file) => file.endsWith('.tgz'));
}

function release(sandbox) {
  sandbox.repository.run('npm run -s changeset -- version');
  sandbox.commit();
  sandbox.repository.run(`npm run -s release -- --registry ${sandbox.registry}`);
  assert.equal(
    sandbox.repository.run('git status --porcelain'),
    '',
    'Publishing must leave the files as they were.',
  );
}

export const hasAddon = ({ repository }) =>
  existsSync(join(repository.path, 'packages/backend-native/build'));

export function publishEverything(sandbox) {
  release(sandbox);
  const expected =
    packageFolders().filter((folder) => !readManifest(folder).private).length +
    Number(hasAddon(sandbox));
  assert.equal(published(sandbox).length, expected);
  return `${expected} packages`;
}

export function lintTarballs(sandbox) {
  const tarballs = published(sandbox).filter((file) => !/backend-native-[a-z]/.test(file));
  for (const file of tarballs) {
    sandbox.repository.run(`npx publint --strict "${file}"`);
    sandbox.repository.run(`npx attw --profile esm-only --no-definitely-typed "${file}"`);
  }
  return `${tarballs.length} tarballs`;
}

export function bumpOnePlugin(sandbox) {
  const before = published(sandbox);
  sandbox.repository.write({
    '.changeset/check.md': "---\n'@orrery-ml/spn': minor\n---\n\nA change.\n",
  });
  release(sandbox);
  const added = published(sandbox)
    .filter((file) => !before.includes(file))
    .map((file) => file.split('/').at(-1));
  assert.match(added.join(), /^spn-[\d.]+\.tgz$/);
  return `only ${added[0]} is new`;
}

export function generatePlugin({ repository }) {
  repository.run('npm run -s new-plugin -- trial-model');
  const touched = repository
    .run('git status --porcelain')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.slice(3));
  assert.deepEqual(touched.sort(), [
    '.changeset/add-trial-model.md',
    'docs/plugins/trial-model.md',
    'packages/plugins/trial-model/',
    'pnpm-lock.yaml',
    'tools/fixtures/cases.json',
    'tools/fixtures/models/trial-model.json',
    'tools/fixtures/models/trial-model.safetensors',
  ]);
  for (const task of ['test', 'lint', 'typecheck'])
    repository.run(`npm run -s ${task} -- --projects=@orrery-ml/trial-model`);
  assert.match(repository.run('npm run -s orrery -- models'), /^trial-model /m);

  repository.run('npm run -s api -- --check trial-model');
  repository.run(
    'echo "export declare const extra: 1;" >> packages/plugins/trial-model/dist/index.d.ts',
  );
  assert.match(
    repository.attempt('node tools/release/api-reports.mjs --check trial-model').output,
    /Out of date/,
  );
  return 'it passes its tests, lint and types untouched, is listed, and an unrecorded export is caught';
}
