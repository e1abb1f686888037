// Every graph model against what other tools score on the same splits.
import { join } from 'node:path';
import { backendInfo } from '@orrery-ml/core';
import { writeFileAtomically } from '@orrery-ml/train/node';
import { datasets, type DatasetName } from '../../datasets.js';
import { Started } from '../../processes.js';
import { rounded } from '../../statistics.js';
import { program, root } from '../../workspace.js';
import type { Recipe } from '../recipe.js';

const ENSEMBLE = 5;

interface Ranked {
  readonly label: string;
  readonly validation: { readonly mean: number };
  readonly test: { readonly mean: number };
}

interface Comparison {
  readonly groups: readonly { readonly rows: readonly Ranked[] }[];
  readonly failures: readonly { readonly label: string; readonly error: string }[];
}

/** @param peer - The better of PyTorch Geometric's GIN, as a median of three seeds, and a forest. */
function comparison(name: DatasetName, score: string, epochs: number, peer: number): Recipe {
  const recipe = `compare-${name.toLowerCase()}`;
  return {
    name: recipe,
    description: `every graph model on ${name}, ${epochs} epochs, seed 0 alone; its trials are kept in runs/`,
    async run({ folder }) {
      const out = join(root, 'runs', recipe);
      const split = join(out, 'split.json');
      const data = await folder.read(name, { skipInvalid: true });
      await writeFileAtomically(split, JSON.stringify(folder.split(name, data)));
      const { path, target } = datasets[name];
      const flags = {
        data: folder.path(path),
        target,
        split,
        epochs,
        seeds: 1,
        'rank-by': score,
        ensemble: ENSEMBLE,
        workers: backendInfo().threads,
        out,
      };
      const args = Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, String(value)]);
      const command = [program, 'compare', ...args, '--skip-invalid', '--json'];
      const { status, stdout, stderr } = await new Started(process.execPath, command, '.').ended();
      if (status !== 0) throw new Error(stderr);
      const { groups, failures } = JSON.parse(stdout) as Comparison;
      for (const { label, error } of failures) console.error(`  ${label} failed: ${error}`);
      const bound = score === 'rmse' ? { atMost: peer } : { atLeast: peer };
      return groups[0].rows.map(({ label, validation, test }, i) => ({
        name: `test ${score} of ${label}`,
        value: test.mean,
        detail: `validation ${rounded(validation.mean)}`,
        ...(i === 0 && bound),
      }));
    },
  };
}

export const recipes = [
  comparison('esol', 'rmse', 100, 0.638),
  comparison('freesolv', 'rmse', 100, 0.904),
  comparison('lipophilicity', 'rmse', 60, 0.592),
  comparison('bbbp', 'auc', 40, 0.917),
  comparison('NCI1', 'accuracy', 50, 0.8),
  comparison('PROTEINS', 'accuracy', 40, 0.812),
];
