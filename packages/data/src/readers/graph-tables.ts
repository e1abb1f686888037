// One graph as a folder: a table of nodes, a table of edges and, optionally, a matrix of features.
import { OrreryError } from '@orrery-ml/core';
import type { DataSource, GraphDataset, Reader, ReadOptions } from '@orrery-ml/core';
import { MAX_CELLS } from '../limits.js';
import { findFile, hasExtension } from '../source.js';
import { chooseColumn, findTable, readTable } from '../table.js';
import { readEdgeTable } from './edge-table.js';
import { readMatrixMarket } from './matrix-market.js';
import { parseNpy, type NumericTable } from './npy.js';
import { graphOfNodes, numberNodes } from './one-graph.js';

async function readSparse(
  file: DataSource,
  options: ReadOptions,
): Promise<{ shape: readonly number[]; values: Float32Array }> {
  const { shape, symmetry, rows, columns, values } = await readMatrixMarket(file, options);
  const width = shape[1];
  if (Math.max(shape[0], 1) * width > MAX_CELLS)
    throw new OrreryError(
      'data',
      `${file.path} is ${shape.join(' by ')}, over the limit of ${MAX_CELLS} values. Use fewer features.`,
    );
  const dense = new Float32Array(shape[0] * width);
  values.forEach((value, i) => {
    dense[rows[i] * width + columns[i]] += value;
    if (rows[i] !== columns[i] && symmetry !== 0)
      dense[columns[i] * width + rows[i]] += symmetry * value;
  });
  return { shape, values: dense };
}

/** Row i of the matrix belongs to row i of the table of nodes. */
async function readFeatures(
  file: DataSource,
  nodeCount: number,
  options: ReadOptions,
): Promise<Float32Array> {
  const { shape, values }: NumericTable | Awaited<ReturnType<typeof readSparse>> = hasExtension(
    file,
    '.npy',
  )
    ? parseNpy(await file.read(file.files[0]), file.path)
    : await readSparse(file, options);
  if (shape[0] !== nodeCount)
    throw new OrreryError(
      'data',
      `${file.path} has ${shape[0]} rows for ${nodeCount} nodes. It needs one for each.`,
    );
  const features = new Float32Array(values);
  const bad = features.findIndex((value) => !Number.isFinite(value));
  if (bad < 0) return features;
  const row = Math.floor((bad * nodeCount) / features.length);
  throw new OrreryError(
    'data',
    `${file.path}, row ${row} from 0: ${values[bad]} is not a finite float32. Put one there.`,
  );
}

async function readFolder(folder: DataSource, options: ReadOptions): Promise<GraphDataset> {
  const [nodeFile, edgeFile] = [findTable(folder, 'nodes'), findTable(folder, 'edges')];
  if (!nodeFile || !edgeFile)
    throw new OrreryError('data', `${folder.path} must be a folder with nodes.csv and edges.csv.`);
  const nodes = await readTable(nodeFile, options);
  const idColumn =
    chooseColumn(nodes, options.id, /^(node|id|node[ _]?id)$/) ??
    chooseColumn(nodes, undefined, /^name$/) ??
    0;
  const edges = await readEdgeTable(edgeFile, numberNodes(nodes, idColumn), options);
  const featureFile = findFile(folder, /^features\.(mtx|npy)$/i);
  const matrix = featureFile && (await readFeatures(featureFile, nodes.rows.length, options));
  const data = graphOfNodes(
    folder.path,
    nodes,
    idColumn,
    edges.finish(nodes.rows.length, options),
    options,
    matrix,
  );
  return {
    ...data,
    notes: [`The nodes' ids are in the column "${nodes.columns[idColumn]}".`, ...data.notes],
  };
}

export const graphTablesReader: Reader = {
  name: 'graph-tables',
  kind: 'graph',
  description: 'a folder with nodes.csv, edges.csv and optionally features.mtx',
  recognises: (source) => !!findTable(source, 'nodes') && !!findTable(source, 'edges'),
  read: readFolder,
};
