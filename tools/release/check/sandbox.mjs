// A scratch folder outside the checkout, with a copy of the repository and a registry on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../bootstrap/workspace.mjs';

/** What a user's shell would have: nothing of this checkout, of its npm run, or of a CI service. */
const plainEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|NX_|ORRERY_|GITHUB_|INIT_CWD|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** A folder in which to write files and run commands. */
export class Folder {
  constructor(path) {
    this.path = path;
    mkdirSync(path, { recursive: true });
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), text);
    }
    return this;
  }

  attempt(command, env = {}) {
    const options = {
      cwd: this.path,
      env: { ...plainEnvironment, ...env },
      shell: true,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    };
    const { status, stdout, stderr } = spawnSync(command, options);
    return { status, stdout, output: stdout + stderr };
  }

  /** Returns the standard output, or throws with all the output. */
  run(command, env) {
    const { status, stdout, output } = this.attempt(command, env);
    if (status !== 0)
      throw new Error(`"${command}" failed in ${this.path}:\n${output.slice(-6000)}`);
    return stdout;
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Sandbox {
  scratch = new Folder(mkdtempSync(join(tmpdir(), 'orrery-release-')));

  /** The registry has no uplink: nothing that is published here can leave this machine. */
  async startRegistry() {
    const address = `127.0.0.1:${await freePort()}`;
    const config = {
      storage: './storage',
      listen: address,
      web: { enable: false },
      uplinks: {},
      packages: { '**': { access: '$all', publish: '$all' } },
      log: { type: 'stdout', level: 'fatal' },
    };
    this.scratch.write({ 'verdaccio.yaml': JSON.stringify(config) });
    const program = join(
      dirname(createRequire(import.meta.url).resolve('verdaccio/package.json')),
      'bin',
      'verdaccio',
    );
    this.server = spawn(
      process.execPath,
      ['--no-warnings', program, '--config', 'verdaccio.yaml'],
      {
        cwd: this.scratch.path,
        stdio: ['ignore', 'ignore', 'inherit'],
      },
    );
    this.registry = `http://${address}/`;
    this.npmrc = `@orrery-ml:registry=${this.registry}\n//${address}/:_authToken=unused\nprefer-offline=true\n`;
    for (let tries = 0; tries < 300 && this.server.exitCode === null; tries++) {
      if (
        await fetch(`${this.registry}-/ping`).then(
          ({ ok }) => ok,
          () => false,
        )
      )
        return;
      await sleep(100);
    }
    throw new Error('verdaccio did not start.');
  }

  /** The files that git would commit, as a repository of their own. */
  copyRepository() {
    this.repository = new Folder(join(this.scratch.path, 'repository'));
    const files = new Folder(root)
      .run('git ls-files -z --cached --others --exclude-standard')
      .split('\0');
    for (const file of files.filter((each) => each !== '' && existsSync(join(root, each)))) {
      cpSync(join(root, file), join(this.repository.path, file));
    }
    this.repository.run(
      'git init -q -b main && git config user.name check && git config user.email check@example.invalid',
    );
    this.commit();
    this.repository.write({ '.npmrc': this.npmrc, '.git/info/exclude': '.npmrc\n' });
  }

  commit() {
    this.repository.run('git add -A && git commit -q --allow-empty --no-gpg-sign -m state');
  }

  /** An empty project that takes our scope from the local registry, and installs these. */
  project(name, packages) {
    const folder = new Folder(join(this.scratch.path, name));
    folder.write({
      'package.json': JSON.stringify({ private: true, type: 'module' }),
      '.npmrc': this.npmrc,
    });
    if (packages) folder.run(`npm install ${packages}`);
    return folder;
  }

  close() {
    this.server?.kill();
    rmSync(this.scratch.path, { recursive: true, force: true });
  }
}
