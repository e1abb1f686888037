import { GraphDatasetBuilder, pacer } from '@orrery-ml/core';
import type { GraphDataset, GraphDatasetOptions, GraphInput, ReadOptions } from '@orrery-ml/core';
import { readColumn } from './cells.js';
import { checkRow, type Table } from './table.js';
import { chooseTargets, splitsInTable, type ChosenTargets } from './targets.js';

/** How the rows of a table become graphs. */
export interface RowGraphs extends Pick<GraphDatasetOptions, 'nodeColumns' | 'edgeColumns'> {
  /** May throw a `data` error, to which the file and the row's place are added. */
  graph(row: number): GraphInput;
  /** Columns that describe the graph, and so cannot be targets. */
  readonly inputColumns?: readonly number[];
}

/** Builds a row at a time, with progress. `graphs.graph` supplies the targets too. */
export async function buildRows(
  table: Table,
  chosen: ChosenTargets,
  graphs: RowGraphs,
  options: ReadOptions,
): Promise<GraphDataset> {
  const { nodeColumns, edgeColumns } = graphs;
  const builder = new GraphDatasetBuilder({
    source: table.source,
    skipInvalid: options.skipInvalid,
    nodeColumns,
    edgeColumns,
  });
  for (let row = 0; row < table.rows.length; row++) {
    if (pacer.isDue()) await pacer.pause();
    options.signal?.throwIfAborted();
    builder.add(table.places[row], () => {
      checkRow(table, row);
      return graphs.graph(row);
    });
    options.onProgress?.({ done: row + 1, total: table.rows.length });
  }
  return {
    ...builder.finish(),
    table: { columns: table.columns, rows: table.rows },
    targetChoices: chosen.choices,
    splits: splitsInTable(table),
    notes: [...(table.notes ?? []), ...chosen.notes],
  };
}

/**
 * A dataset with one graph for each row of a table. It takes care of the targets, a `split`
 * column, bad rows and progress, so a reader only says how a row becomes a graph.
 */
export function graphsFromTable(
  table: Table,
  graphs: RowGraphs,
  options: ReadOptions,
): Promise<GraphDataset> {
  const chosen = chooseTargets(table, options, graphs.inputColumns);
  const readers = chosen.targets.map(({ name, column }) => ({
    name,
    read: readColumn(table, column, options).read,
  }));
  const graph = (row: number): GraphInput => ({
    ...graphs.graph(row),
    ...(readers.length > 0 && {
      targets: Object.fromEntries(readers.map(({ name, read }) => [name, read(row)])),
    }),
  });
  return buildRows(table, chosen, { ...graphs, graph }, options);
}
