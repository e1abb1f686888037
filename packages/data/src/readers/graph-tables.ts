// One graph as a folder: a table of nodes, a table of edges and, optionally, a matrix of features.
import { GraphDatasetBuilder, OrreryError } from '@orrery-ml/core';
import type { Cell, DataSource, GraphDataset, Reader, ReadOptions } from '@orrery-ml/core';
import { featureColumns } from '../feature-columns.js';
import { findFile } from '../source.js';
import { atRow, chooseColumn, readTable, type Table } from '../table.js';
import { chooseTargets, splitsInTable, targetReader, type ChosenTargets } from '../targets.js';
import { readEdgeTable } from './edge-table.js';
import { readMatrixMarket } from './matrix-market.js';

const NODES = /^nodes\.(csv|tsv|txt)$/i;
export const EDGES = /^edges\.(csv|tsv|txt)$/i;
const FEATURES = /^features\.mtx$/i;
/** The features are held dense. */
const MAX_FEATURE_VALUES = 2 ** 27;

function numberNodes(nodes: Table, column: number): (id: string) => number {
  const numbers = new Map<string, number>();
  nodes.rows.forEach((cells, row) => {
    const id = cells[column].trim();
    const earlier = numbers.get(id);
    atRow(nodes, row, () => {
      if (earlier !== undefined)
        throw new OrreryError(
          'data',
          `the node "${id}" is also on ${nodes.places[earlier]}. List each node once.`,
        );
    });
    numbers.set(id, row);
  });
  return (id) => {
    const node = numbers.get(id);
    if (node !== undefined) return node;
    throw new OrreryError(
      'data',
      `there is no node "${id}" in ${nodes.source}. Add it there, or remove the edge.`,
    );
  };
}

/** Row i of the matrix belongs to row i of the table of nodes. */
async function readFeatureMatrix(
  file: DataSource | undefined,
  nodeCount: number,
  options: ReadOptions,
): Promise<number[][]> {
  if (!file) return [];
  const { shape, symmetry, rows, columns, values } = await readMatrixMarket(file, options);
  if (shape[0] !== nodeCount)
    throw new OrreryError(
      'data',
      `${file.path} has ${shape[0]} rows for ${nodeCount} nodes. It needs one for each.`,
    );
  if (shape[0] * shape[1] > MAX_FEATURE_VALUES)
    throw new OrreryError(
      'data',
      `${file.path} is ${shape.join(' by ')}, over the limit of ${MAX_FEATURE_VALUES} values. Use fewer features.`,
    );
  const dense = Array.from({ length: nodeCount }, () => new Array<number>(shape[1]).fill(0));
  values.forEach((value, i) => {
    dense[rows[i]][columns[i]] += value;
    if (rows[i] !== columns[i] && symmetry !== 0) dense[columns[i]][rows[i]] += symmetry * value;
  });
  return dense;
}

/** Among classes numbered from 0, a -1 marks a node without a label. */
function readTarget(
  nodes: Table,
  target: ChosenTargets['targets'][number],
  options: ReadOptions,
): Cell[] {
  const read = targetReader(nodes, target, options);
  const cells = nodes.rows.map((_, row) => atRow(nodes, row, read));
  return cells.includes('0') ? cells.map((cell) => (cell === '-1' ? null : cell)) : cells;
}

async function readFolder(folder: DataSource, options: ReadOptions): Promise<GraphDataset> {
  const [nodeFile, edgeFile] = [findFile(folder, NODES), findFile(folder, EDGES)];
  if (!nodeFile || !edgeFile)
    throw new OrreryError('data', `${folder.path} must be a folder with nodes.csv and edges.csv.`);
  const nodes = await readTable(nodeFile, options);
  const nodeCount = nodes.rows.length;
  const idColumn = chooseColumn(nodes, options.id, /^(node|id|node[ _]?id|name)$/) ?? 0;
  const edges = readEdgeTable(
    await readTable(edgeFile, options),
    numberNodes(nodes, idColumn),
    nodeCount,
    options,
  );
  const chosen = chooseTargets(nodes, options, [idColumn]);
  const features = featureColumns(
    nodes,
    [idColumn, ...chosen.targets.map(({ column }) => column)],
    options,
  );
  const matrix = await readFeatureMatrix(findFile(folder, FEATURES), nodeCount, options);
  const matrixNames = matrix.at(0)?.map((_, i) => `feature ${i}`) ?? [];

  const input = {
    ...edges.graph,
    nodeCount,
    nodeCategories: nodes.rows.map((_, row) => features.categories(row)),
    nodeFeatures: nodes.rows.map((_, row) =>
      atRow(nodes, row, () => features.completeValues(row)).concat(matrix.at(row) ?? []),
    ),
    nodeTargets: Object.fromEntries(
      chosen.targets.map((target) => [target.name, readTarget(nodes, target, options)]),
    ),
  };
  const builder = new GraphDatasetBuilder({
    source: folder.path,
    nodeColumns: { ...features.names, real: [...features.names.real, ...matrixNames] },
    edgeColumns: edges.names,
  });
  builder.add('its graph', () => input);
  return {
    ...builder.finish(),
    parts: {
      table: { columns: nodes.columns, rows: nodes.rows },
      rows: [Int32Array.from(nodes.rows.keys())],
    },
    targetChoices: chosen.choices,
    splits: splitsInTable(nodes),
    notes: [
      `The nodes' ids are in the column "${nodes.columns[idColumn]}".`,
      edges.note,
      ...chosen.notes,
    ],
  };
}

export const graphTablesReader: Reader = {
  name: 'graph-tables',
  kind: 'graph',
  description: 'a folder with nodes.csv, edges.csv and optionally features.mtx',
  recognises: (source) => !!findFile(source, NODES) && !!findFile(source, EDGES),
  read: readFolder,
};
