import type { GraphMarks } from '@orrery-ml/core';
import type { Toolkit } from './rdkit.js';

const SIZE = { width: 280, height: 200 };
/** Red, green and blue, from 0 to 1. */
const [SHADE, FOCUS] = [
  [0.96, 0.55, 0.15],
  [0.45, 0.7, 1],
];

const shaded = (weight: number): number[] => SHADE.map((full) => 1 - weight * (1 - full));

/** The SVG of a SMILES or a mol block. Atoms and bonds have the numbers of its nodes and edges. */
export function drawMolecule(
  toolkit: Toolkit,
  text: string,
  { nodeWeights = [], focus, edges = [] }: GraphMarks,
): string {
  const colours = new Map(Array.from(nodeWeights, (weight, atom) => [atom, shaded(weight)]));
  if (focus !== undefined) colours.set(focus, FOCUS);
  const details = {
    ...SIZE,
    fixedBondLength: 30, // or a small molecule would fill the frame
    highlightBondWidthMultiplier: 16,
    atoms: [...colours.keys()],
    bonds: edges,
    highlightAtomColors: Object.fromEntries(colours),
    highlightBondColors: Object.fromEntries(edges.map((bond) => [bond, shaded(0.7)])),
  };
  return toolkit.withMolecule(text, 'the molecule', (molecule) => {
    molecule.set_new_coords(); // those of a mol block may be in three dimensions
    molecule.normalize_depiction();
    return molecule.get_svg_with_highlights(JSON.stringify(details));
  });
}
