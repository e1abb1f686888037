import type { JsonBond, JsonDocument, JsonMolecule, Toolkit } from './rdkit.js';

/** Rings and the chains between them, and then the atoms that hang on those by a double bond. */
function scaffoldAtoms(atomCount: number, bonds: readonly JsonBond[]): Set<number> {
  const neighbors = Array.from({ length: atomCount }, () => new Set<number>());
  for (const {
    atoms: [a, b],
  } of bonds) {
    neighbors[a].add(b);
    neighbors[b].add(a);
  }
  const core = new Set(neighbors.keys());
  const leaves = [...core].filter((atom) => neighbors[atom].size <= 1);
  for (const leaf of leaves) {
    core.delete(leaf);
    for (const other of neighbors[leaf]) {
      if (neighbors[other].delete(leaf) && neighbors[other].size === 1) leaves.push(other);
    }
  }
  const doubled = bonds.filter(({ bo, atoms }) => bo === 2 && atoms.some((atom) => core.has(atom)));
  return new Set([...core, ...doubled.flatMap(({ atoms }) => atoms)]);
}

/** The scaffold without stereochemistry or isotopes. Hydrogens replace the bonds that were cut. */
function prune({ atoms, bonds = [] }: JsonMolecule): JsonMolecule {
  const kept = [...scaffoldAtoms(atoms.length, bonds)];
  const numbers = new Map(kept.map((atom, i) => [atom, i]));
  const hydrogens = atoms.map(({ impHs = 0 }) => impHs);
  const keptBonds: JsonBond[] = [];
  for (const { atoms: ends, bo = 1 } of bonds) {
    const [a, b] = ends.map((atom) => numbers.get(atom));
    if (a !== undefined && b !== undefined) keptBonds.push({ atoms: [a, b], bo });
    else if (bo <= 3) for (const atom of ends) hydrogens[atom] += bo; // a dative bond takes no valence
  }
  return {
    atoms: kept.map((atom) => ({ z: atoms[atom].z, chg: atoms[atom].chg, impHs: hydrogens[atom] })),
    bonds: keptBonds,
  };
}

/** The canonical SMILES of the Bemis-Murcko scaffold; empty for a molecule without rings. */
export function scaffoldKey(toolkit: Toolkit, text: string): string {
  const document = toolkit.withMolecule(
    text,
    'the molecule',
    (molecule) => JSON.parse(molecule.get_json()) as JsonDocument,
  );
  const scaffold = prune(document.molecules[0]);
  if (scaffold.atoms.length === 0) return '';
  const json = JSON.stringify({ ...document, molecules: [scaffold] });
  try {
    return toolkit.withMolecule(json, 'the scaffold', (molecule) => molecule.get_smiles());
  } catch {
    // What is left of a metal complex may break the rules of valence; it still needs a key.
    return toolkit.withMolecule(
      json,
      'the scaffold',
      (molecule) => molecule.get_smiles(),
      '{"sanitize":false}',
    );
  }
}
