import type { GraphDataset, ReadOptions } from '@orrery-ml/core';
import { graphsFromTable, type Table } from '@orrery-ml/data';
import { drawMolecule } from './drawing.js';
import { moleculeColumns, moleculeGraph } from './features.js';
import { loadToolkit } from './rdkit.js';
import { scaffoldKey } from './scaffold.js';

export interface MoleculeRows {
  /** A row's SMILES or mol block, and its name in an error. */
  structure(row: number): { text: string; what: string };
  readonly inputColumns: readonly number[];
}

/** A dataset with one molecule for each row of a table. */
export async function moleculesFromTable(
  table: Table,
  rows: MoleculeRows,
  options: ReadOptions,
): Promise<GraphDataset> {
  const toolkit = await loadToolkit();
  const data = await graphsFromTable(
    table,
    {
      ...moleculeColumns,
      inputColumns: rows.inputColumns,
      graph(row) {
        const { text, what } = rows.structure(row);
        return toolkit.withMolecule(text, what, (molecule) => moleculeGraph(toolkit, molecule));
      },
    },
    options,
  );
  let scaffolds: string[] | undefined;
  return {
    ...data,
    drawing: (item, marks) => drawMolecule(toolkit, rows.structure(data.rows[item]).text, marks),
    scaffolds: () =>
      (scaffolds ??= data.rows.map((row) => scaffoldKey(toolkit, rows.structure(row).text))),
  };
}
