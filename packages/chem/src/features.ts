import { OrreryError, type GraphInput } from '@orrery-ml/core';
import type { Mol } from '@rdkit/rdkit';
import type { JsonDocument, Toolkit } from './rdkit.js';

/** The Open Graph Benchmark's columns, less conjugation, which RDKit's JavaScript build hides. */
export const moleculeColumns = {
  nodeColumns: {
    categorical: [
      'atomic number',
      'chirality',
      'degree',
      'formal charge',
      'hydrogens',
      'radical electrons',
      'hybridization',
      'aromatic',
      'in ring',
    ],
    real: [],
  },
  edgeColumns: { categorical: ['bond type', 'bond stereo'], real: [] },
};

// The commonest first, since the search stops once every atom has one.
const HYBRIDIZATIONS = Object.entries({
  sp3: '[^3]',
  sp2: '[^2]',
  sp: '[^1]',
  sp3d: '[^4]',
  sp3d2: '[^5]',
});
const BOND_TYPES: Partial<Record<number, string>> = { 1: 'single', 2: 'double', 3: 'triple' };

function hybridizations(toolkit: Toolkit, molecule: Mol, atomCount: number): string[] {
  const names = new Array<string>(atomCount).fill('other');
  for (const [name, smarts] of HYBRIDIZATIONS) {
    if (!names.includes('other')) break;
    for (const atom of toolkit.matchAtoms(molecule, smarts)) names[atom] = name;
  }
  return names;
}

/** A node for each atom and an edge for each bond. Hydrogens are counted, not nodes. */
export function moleculeGraph(toolkit: Toolkit, molecule: Mol): GraphInput {
  const [{ atoms, bonds = [], conformers, extensions }] = (
    JSON.parse(molecule.get_json()) as JsonDocument
  ).molecules;
  if (atoms.length === 0) throw new OrreryError('data', 'the molecule has no atoms.');
  const perceived = extensions?.[0];
  const aromaticAtoms = new Set(perceived?.aromaticAtoms);
  const aromaticBonds = new Set(perceived?.aromaticBonds);
  const ringAtoms = new Set(perceived?.atomRings?.flat());
  const hybridization = hybridizations(toolkit, molecule, atoms.length);
  const degrees = atoms.map(({ impHs = 0 }) => impHs); // hydrogens count, as in the benchmark
  for (const bond of bonds) for (const atom of bond.atoms) degrees[atom]++;

  return {
    nodeCount: atoms.length,
    edges: bonds.map((bond) => bond.atoms),
    nodeCategories: atoms.map(
      ({ z = 6, stereo = 'unspecified', chg = 0, impHs = 0, nRad = 0 }, i) => [
        z,
        stereo,
        degrees[i],
        chg,
        impHs,
        nRad,
        hybridization[i],
        aromaticAtoms.has(i) ? 'yes' : 'no',
        ringAtoms.has(i) ? 'yes' : 'no',
      ],
    ),
    edgeCategories: bonds.map(({ bo = 1, stereo = 'unspecified' }, i) => [
      aromaticBonds.has(i) ? 'aromatic' : (BOND_TYPES[bo] ?? 'other'),
      stereo,
    ]),
    positions: conformers?.find(({ dim }) => dim === 3)?.coords,
  };
}
