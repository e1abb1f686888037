import type { GraphDataset } from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { allPairs, consecutivePairs, separatedPairs } from '../../tasks/separation.js';
import type { Figure, Recipe } from '../recipe.js';

const BREC_PARTS = ['basic', 'regular', 'str', 'extension', 'cfi', '4vtx', 'dr'];

const MODELS = ['gin', 'gcn', 'spn', 'gred', 'dag-mlp', 'hod-gnn', 'ctnn'];

/** Configurations to show beside each model's defaults. */
const alsoShown: [model: string, options: object][] = [
  ['ctnn', { labeller: 'canonical' }],
  ['dag-mlp', { layers: 6 }],
];

const expressivity: Recipe = {
  name: 'expressivity',
  description:
    'the pairs of BREC and of sr25 that the untrained baselines and structure models separate',
  async run({ registry, folder }) {
    const read = (path: string): Promise<GraphDataset> =>
      readDataset(registry, folder.path(path), { kind: 'graph' });
    const brec = await Promise.all(BREC_PARTS.map((part) => read(`brec/${part}.g6`)));
    const sr25 = await read('sr25/sr251256.g6');

    const figures: Figure[] = [];
    for (const [model, options] of [
      ...MODELS.map((name): [string, object] => [name, {}]),
      ...alsoShown,
    ]) {
      const label = Object.keys(options).length > 0 ? `${model} ${JSON.stringify(options)}` : model;
      const parts = [];
      for (const data of brec)
        parts.push(await separatedPairs(registry, model, options, data, consecutivePairs(data)));
      const strong = await separatedPairs(registry, model, options, sr25, allPairs(sr25));
      const detail = parts.map(({ separated }, i) => `${BREC_PARTS[i]} ${separated}`).join(', ');
      console.error(`  ${label}: ${detail}; sr25 ${strong.separated}`);
      figures.push(
        {
          name: `${label}, of BREC's 400 pairs:`,
          value: parts.reduce((sum, { separated }) => sum + separated, 0),
          detail,
        },
        { name: `${label}, of sr25's 105 pairs:`, value: strong.separated },
        {
          name: `${label}, graphs told from their own copies:`,
          value: [...parts, strong].reduce((sum, { noise }) => sum + noise, 0),
          atMost: 0,
        },
      );
    }
    return figures;
  },
};

export const recipes: Recipe[] = [expressivity];
