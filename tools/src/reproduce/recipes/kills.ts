import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Rng, type Registry } from '@orrery-ml/core';
import { fixtures, type Fixture } from '../../fixtures.js';
import type { Figure, Recipe } from '../recipe.js';

const KILLS = 20;
const EPOCHS = '40';

/** The command line with one plugin, which starts sooner than with all. */
function commandWith(plugin: string): string[] {
  const [cli, own] = ['@orrery-ml/cli', plugin].map(
    (name) => pathToFileURL(createRequire(import.meta.url).resolve(name)).href,
  );
  const code = `process.exitCode = await (await import('${cli}')).main(process.argv.slice(1), { plugins: [(await import('${own}')).default] });`;
  return ['--input-type=module', '-e', code, '--'];
}

/** Runs it, and kills it so long after its first words. @returns How long it then lived, if it ended by itself. */
async function attempt(args: readonly string[], killAfter?: number): Promise<number | undefined> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let output = '';
  child.stderr.on('data', (text: Buffer) => (output += text.toString()));
  await Promise.race([once(child.stderr, 'data'), closed]);
  const start = performance.now();
  const timer =
    killAfter === undefined ? undefined : setTimeout(() => child.kill('SIGKILL'), killAfter);
  await closed;
  clearTimeout(timer);
  if (child.signalCode === 'SIGKILL') return undefined;
  if (child.exitCode !== 0) throw new Error(`A run failed: ${output}`);
  return performance.now() - start;
}

/** @returns How many of the broken runs ended in other bytes than the unbroken one. */
async function differingRuns(registry: Registry, { name, model, flags }: Fixture): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-'));
  const rng = new Rng(name);
  const command = [
    ...commandWith(registry.get('models', model).plugin),
    'train',
    ...flags,
    '--epochs',
    EPOCHS,
    '--threads',
    '1',
    '--resume',
  ];
  const into = (run: string): string[] => [...command, '--out', join(folder, run)];
  const bytesOf = (run: string): Buffer => readFileSync(join(folder, run, 'model.safetensors'));
  try {
    const lifetime = (await attempt(into('whole'))) ?? 0;
    let differing = 0;
    for (let kills = 0, round = 0; kills < KILLS; round++) {
      const run = `broken ${round}`;
      while (
        (await attempt(into(run), kills < KILLS ? rng.uniform(0, lifetime) : undefined)) ===
        undefined
      )
        kills++;
      if (!bytesOf(run).equals(bytesOf('whole'))) differing++;
    }
    return differing;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A case for each trainer, and for each model that has none and takes other data than graphs. */
function casesByTrainer(registry: Registry): Map<string, Fixture> {
  const cases = new Map<string, Fixture>();
  for (const fixture of fixtures()) {
    const { flags, model, data } = fixture;
    const named = flags.includes('--trainer') ? flags[flags.indexOf('--trainer') + 1] : undefined;
    const plain = data.endsWith('graphs.jsonl')
      ? 'the plain loop on graphs'
      : `the plain loop on ${fixture.name}`;
    const trainer = named ?? registry.get('models', model).definition.trainer?.name ?? plain;
    if (!cases.has(trainer)) cases.set(trainer, fixture);
  }
  return cases;
}

const kills: Recipe = {
  name: 'kills',
  description: `every trainer is killed ${KILLS} times at random moments, and resumed`,
  async run({ registry }) {
    const cases = casesByTrainer(registry);
    const untried = registry
      .list('trainers')
      .map(({ definition }) => definition.name)
      .filter((name) => !cases.has(name));
    const figures: Figure[] = [
      {
        name: 'trainers with no case',
        value: untried.length,
        atMost: 0,
        detail: untried.join(', '),
      },
    ];
    for (const [trainer, fixture] of cases) {
      const value = await differingRuns(registry, fixture);
      console.error(`  ${trainer}: ${value}`);
      figures.push({
        name: `${trainer}, runs that differ from an unbroken one:`,
        value,
        atMost: 0,
      });
    }
    return figures;
  },
};

export const recipes: Recipe[] = [kills];
