import { definePlugin } from '@orrery-ml/core';
import { sdfReader } from './sdf.js';
import { smilesReader } from './smiles.js';

export { locateRdkit } from './rdkit.js';
export { moleculesFromSmiles } from './smiles.js';

/** The plugin that reads SMILES tables and SDF files, and gives scaffolds and drawings. */
export const chem = definePlugin({
  name: '@orrery-ml/chem',
  apiVersion: 1,
  readers: [smilesReader, sdfReader],
});

export default chem;
