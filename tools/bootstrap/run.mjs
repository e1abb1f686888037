// Every script of the root package.json comes through here, and first installs what it needs.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, environment, install, nx, packageFolders, root, run } from './workspace.mjs';

const [task, ...args] = process.argv.slice(2);

/** Builds, then runs a tool in this process, in the folder that the user typed the command in. */
async function launch(tool, prepare = build) {
  prepare();
  Object.assign(process.env, environment);
  process.chdir(process.env.INIT_CWD ?? root);
  const { main } = await import(pathToFileURL(join(root, 'tools', 'dist', `${tool}.js`)).href);
  process.exitCode = await main(args);
}

/** Only what the demo imports, however many plugins there are. */
function buildDemo() {
  nx(['build'], ['--projects=@orrery-ml/spn,@orrery-ml/baselines'], process.stderr);
  run('pnpm', ['--silent', 'run', 'build'], { cwd: join(root, 'tools') });
}

/** Runs each package's tests, and ends with vitest's counts added up. */
function test() {
  const reports = packageFolders().map((folder) => join(folder, '.reports', 'tests.json'));
  for (const report of reports) rmSync(report, { force: true });
  process.on('exit', () => {
    const results = reports
      .filter((file) => existsSync(file))
      .map((file) => JSON.parse(readFileSync(file, 'utf8')));
    const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
    console.log(
      `${total('numPassedTests')} passed, ${total('numFailedTests')} failed, ${total('numPendingTests')} skipped`,
    );
  });
  nx(['test'], args);
}

const tasks = {
  start: () => launch('demo', buildDemo),
  orrery: () => launch('orrery'),
  bench: () => launch('bench'),
  reproduce: () => launch('reproduce'),
  build,
  test,
  typecheck: () => nx(['typecheck'], args),
  lint() {
    nx(['lint'], args);
    run('eslint', ['eslint.config.mjs']);
    run('prettier', ['--check', '--cache', '--log-level=warn', '.']);
  },
  format: () => run('prettier', ['--write', '--cache', '--log-level=warn', '.']),
  sanitize() {
    build();
    run('node', ['packages/backend-native/scripts/sanitize.mjs']);
  },
  changeset: () => run('changeset', args, { stdout: process.stdout }),
};

install();
await tasks[task]();
