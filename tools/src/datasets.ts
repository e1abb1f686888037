import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  OrreryError,
  type GraphDataset,
  type ReadOptions,
  type Registry,
  type Split,
} from '@orrery-ml/core';
import { readDataset } from '@orrery-ml/data/node';
import { range } from './statistics.js';

/** Where each public dataset lies in a data folder, and its target. */
export const datasets = {
  esol: { path: 'esol/delaney-processed.csv', target: 'measured log solubility in mols per litre' },
  freesolv: { path: 'freesolv/SAMPL.csv', target: 'expt' },
  lipophilicity: { path: 'lipophilicity/Lipophilicity.csv', target: 'exp' },
  bbbp: { path: 'bbbp/BBBP.csv', target: 'p_np' },
  bace: { path: 'bace/bace.csv.gz', target: 'Class' },
  hiv: { path: 'hiv/HIV.csv.gz', target: 'HIV_active' },
  NCI1: { path: 'NCI1', target: 'label' },
  PROTEINS: { path: 'PROTEINS', target: 'label' },
};

export type DatasetName = keyof typeof datasets;

/** A folder of public datasets, laid out as docs/results.md describes. */
export class DataFolder {
  constructor(
    private readonly registry: Registry,
    private readonly folder: string | undefined,
  ) {}

  path(relative: string): string {
    if (this.folder !== undefined) return join(this.folder, relative);
    throw new OrreryError(
      'option',
      `This needs ${relative}. Give the folder that holds it with --data DIR.`,
    );
  }

  read(name: DatasetName, options: ReadOptions = {}): Promise<GraphDataset> {
    const { path, target } = datasets[name];
    return readDataset(this.registry, this.path(path), { target, ...options, kind: 'graph' });
  }

  /** `splits/NAME.json`, or the rule behind those files: row i mod 10 = 0 tests, and 1 validates. */
  split(name: DatasetName, data: GraphDataset): Split {
    const file = this.path(`splits/${name}.json`);
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Split;
    const rows = range(data.rows.length + data.skipped.length);
    return {
      train: rows.filter((row) => row % 10 > 1),
      validation: rows.filter((row) => row % 10 === 1),
      test: rows.filter((row) => row % 10 === 0),
    };
  }
}
