// One small saved model for each case of tools/fixtures, which every later release must load.
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OrreryError, type Registry } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import type { Prediction } from '@orrery-ml/train';
import { loadModel } from '@orrery-ml/train/node';
import { main as orrery } from './orrery.js';
import { script } from './script.js';
import { root, workspaceRegistry } from './workspace.js';

const folder = join(root, 'tools', 'fixtures');
const KEPT_PREDICTIONS = 6;

export interface Fixture {
  readonly name: string;
  readonly model: string;
  readonly data: string;
  /** The flags of `orrery train`, but for the epochs and the output. */
  readonly flags: readonly string[];
  readonly modelFile: string;
  readonly predictionsFile: string;
}

export function fixtures(): Fixture[] {
  const cases = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) as Record<
    string,
    string
  >;
  return Object.entries(cases).map(([name, line]) => {
    const flags = line
      .split(' ')
      .map((word, i, all) => (all[i - 1] === '--data' ? join(folder, 'data', word) : word));
    const [model, data] = ['--model', '--data'].map((flag) => flags[flags.indexOf(flag) + 1]);
    const stem = join(folder, 'models', name);
    return {
      name,
      model,
      data,
      flags,
      modelFile: `${stem}.safetensors`,
      predictionsFile: `${stem}.json`,
    };
  });
}

/** What the saved model says of the end of its training data. */
export async function predictionsOf(
  registry: Registry,
  { modelFile, data }: Fixture,
): Promise<Prediction[]> {
  const model = await loadModel(registry, modelFile);
  const predictions = await model.predict(await readDataset(registry, data, model.readOptions));
  return predictions.slice(-KEPT_PREDICTIONS);
}

/** `npm run fixtures` saves the models that are missing. It never replaces one. */
export const main = script(async () => {
  const registry = await workspaceRegistry();
  for (const fixture of fixtures().filter(({ modelFile }) => !existsSync(modelFile))) {
    const out = mkdtempSync(join(folder, 'run-'));
    try {
      if ((await orrery(['train', ...fixture.flags, '--epochs', '3', '--out', out])) !== 0)
        throw new OrreryError(
          'option',
          `The case "${fixture.name}" of tools/fixtures/cases.json does not train.`,
        );
      renameSync(join(out, 'model.safetensors'), fixture.modelFile);
    } finally {
      rmSync(out, { recursive: true });
    }
    writeFileSync(
      fixture.predictionsFile,
      `${JSON.stringify(await predictionsOf(registry, fixture))}\n`,
    );
  }
  return 0;
});
