import { moleculesFromSmiles } from '@orrery-ml/chem';
import { Rng, type GraphDataset, type Registry } from '@orrery-ml/core';
import { DataFolder } from '../datasets.js';
import { range } from '../statistics.js';

const LINKS = [
  'C',
  'CC',
  'O',
  'N',
  'C(=O)N',
  'C(C)',
  'S(=O)(=O)',
  'c1ccc(cc1)',
  'c1cc(Cl)c(cn1)',
  'N1CCN(CC1)',
  'c1csc(n1)',
  'C(F)(F)',
  'c1ccc2cc(ccc2c1)',
];

/** Chains of common fragments, with about as many atoms as the drugs of Lipophilicity (27). */
async function generatedMolecules(count: number): Promise<GraphDataset> {
  const rng = new Rng('molecules');
  const smiles = range(count).map(
    () =>
      `C${range(4 + rng.integer(7))
        .map(() => LINKS[rng.integer(LINKS.length)])
        .join('')}C`,
  );
  const data = await moleculesFromSmiles(smiles);
  return {
    ...data,
    targets: [{ name: 'y' }],
    items: data.items.map((graph) => ({ ...graph, targets: Float64Array.of(rng.normal()) })),
  };
}

/** Lipophilicity if there is a data folder, and otherwise molecules made here. */
export function benchmarkMolecules(
  registry: Registry,
  folder: string | undefined,
): Promise<GraphDataset> {
  return folder === undefined
    ? generatedMolecules(2000)
    : new DataFolder(registry, folder).read('lipophilicity');
}
