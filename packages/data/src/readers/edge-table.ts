import { OrreryError, type GraphInput, type ReadOptions } from '@orrery-ml/core';
import { featureColumns, type FeatureColumns } from '../feature-columns.js';
import { atRow, chooseColumn, type Table } from '../table.js';
import { firstListings, isListedBothWays } from './undirected.js';

const SOURCE = /^(source|src|from|u|start|node_?1)([ _]?(id|node))?$/;
const DESTINATION = /^(target|dst|dest|destination|to|v|end|node_?2)([ _]?(id|node))?$/;

export interface EdgeTable {
  readonly graph: Required<Pick<GraphInput, 'edges' | 'directed'>> &
    Pick<GraphInput, 'edgeCategories' | 'edgeFeatures' | 'edgeWeights'>;
  readonly names: FeatureColumns['names'];
  readonly note: string;
}

/**
 * Reads a row for each edge. Columns besides its ends are features, and `weight` is its weight too.
 * @param nodeOf - The number of the node with an id; it throws if there is none.
 */
export function readEdgeTable(
  table: Table,
  nodeOf: (id: string) => number,
  nodeCount: number,
  options: ReadOptions,
): EdgeTable {
  const ends = [SOURCE, DESTINATION].map((usual) => {
    const column = chooseColumn(table, undefined, usual);
    if (column !== undefined) return column;
    throw new OrreryError(
      'data',
      `${table.source} needs a header with the columns "source" and "target".`,
    );
  });
  const features = featureColumns(table, ends, { decimal: options.decimal });
  const listed = table.rows.map((cells, row) =>
    atRow(table, row, () => ends.map((end) => nodeOf(cells[end].trim()))),
  );
  const directed = options.directed ?? false;
  const isDoubled = !directed && isListedBothWays(listed, nodeCount);
  const kept = isDoubled ? firstListings(listed, nodeCount) : [...listed.keys()];
  const edgeFeatures = kept.map((row) => atRow(table, row, () => features.completeValues(row)));
  const weight = features.names.real.findIndex((name) => /^weight$/i.test(name));
  const undirected = isDoubled
    ? 'Each edge is listed in both directions; it counts once.'
    : 'The edges are taken as undirected.';
  return {
    graph: {
      edges: kept.map((row) => listed[row]),
      directed,
      edgeCategories: kept.map((row) => features.categories(row)),
      edgeFeatures,
      edgeWeights: weight < 0 ? undefined : edgeFeatures.map((values) => values[weight]),
    },
    names: features.names,
    note: directed
      ? 'The edges are directed.'
      : `${undirected} To keep their directions, say --directed.`,
  };
}
