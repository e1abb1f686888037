// One graph from its edges alone: a table with a header, a SNAP list, or a Matrix Market matrix.
import { OrreryError, type GraphDataset, type Reader, type ReadOptions } from '@orrery-ml/core';
import { scanRows } from '../delimited.js';
import { MAX_DECLARED_NODES } from '../limits.js';
import { hasExtension } from '../source.js';
import { isTable } from '../table.js';
import { refuseAt } from './attributes.js';
import { endColumns, readEdgeTable } from './edge-table.js';
import { EdgeCollector } from './edges.js';
import { headerlessLines, isNumber } from './headerless.js';
import { readMatrixMarket } from './matrix-market.js';
import { NodeIds } from './node-ids.js';
import { bareGraph } from './one-graph.js';

function graphOfEdges(
  path: string,
  nodes: NodeIds,
  edges: EdgeCollector,
  options: ReadOptions,
): GraphDataset {
  if (nodes.ids.length === 0)
    throw new OrreryError('data', `${path} has no edges. Was it saved or copied whole?`);
  return bareGraph(path, nodes.ids.length, edges.finish(nodes.ids.length, options), nodes.ids);
}

export const edgeTableReader: Reader = {
  name: 'edges',
  kind: 'graph',
  description: 'a table of edges, with the columns source and target',
  async recognises(source, options) {
    if (!(await isTable(source))) return false;
    const { columns } = await scanRows(source, options);
    if (!endColumns({ columns }) || columns.some((name) => /smiles/i.test(name))) return false;
    return columns.some((name) => /^(t|ts|time|timestamp|date|datetime)$/i.test(name))
      ? 'perhaps'
      : true;
  },
  async read(source, options) {
    const nodes = new NodeIds();
    const edges = await readEdgeTable(source, nodes.numberOf, options);
    return graphOfEdges(source.path, nodes, edges, options);
  },
};

/** 1, 1.0 and 1e+00 are one node. */
export const idOf = (cell: string): string =>
  /[.e]/.test(cell) && Number.isSafeInteger(Number(cell)) ? String(Number(cell)) : cell;

export const snapReader: Reader = {
  name: 'snap',
  kind: 'graph',
  description: 'an edge list with no header: two nodes and perhaps a weight on each line',
  async recognises(source, options) {
    if (!hasExtension(source, '.txt', '.edges', '.edgelist', '.el', '.csv', '.tsv', '.xlsx'))
      return false;
    const [[cells] = [[]]] = await headerlessLines(source, options);
    const areNumbered = cells
      .slice(0, 2)
      .every((cell) => isNumber(cell) && Number.isInteger(Number(cell)));
    if (!areNumbered && !hasExtension(source, '.edges', '.edgelist', '.el')) return false;
    // A third number could be a time.
    return cells.length === 2 || (cells.length === 3 && 'perhaps');
  },
  async read(source, options) {
    const nodes = new NodeIds();
    const placeOf = (line: number): string => `${source.path}, line ${line}`;
    const [[first] = [[]]] = await headerlessLines(source, options);
    const width = first.length === 3 ? 3 : 2;
    const edges = new EdgeCollector(width === 3 ? ['weight'] : [], placeOf);
    for (const [cells, line] of await headerlessLines(source, options)) {
      try {
        if (cells.length !== width)
          throw new OrreryError('data', `it has ${cells.length} values, and should have ${width}.`);
        edges.add(
          nodes.numberOf(idOf(cells[0])),
          nodes.numberOf(idOf(cells[1])),
          cells.slice(2),
          line,
        );
      } catch (cause) {
        refuseAt(placeOf(line), cause);
      }
    }
    return graphOfEdges(source.path, nodes, edges, options);
  },
};

export const matrixReader: Reader = {
  name: 'mtx',
  kind: 'graph',
  description: 'an adjacency matrix in the Matrix Market format (.mtx)',
  recognises: (source) => hasExtension(source, '.mtx'),
  async read(source, options) {
    const { shape, symmetry, isPattern, rows, columns, values } = await readMatrixMarket(
      source,
      options,
    );
    const [nodeCount] = shape;
    if (nodeCount !== shape[1])
      throw new OrreryError(
        'data',
        `${source.path} is ${shape.join(' by ')}, but an adjacency matrix is square.`,
      );
    if (nodeCount > MAX_DECLARED_NODES)
      throw new OrreryError(
        'data',
        `${source.path} declares ${nodeCount} nodes, over the limit of ${MAX_DECLARED_NODES}.`,
      );
    const directed = options.directed ?? symmetry !== 1;
    const edges = new EdgeCollector(
      isPattern ? [] : ['weight'],
      (entry) => `${source.path}, entry ${entry + 1}`,
    );
    values.forEach((value, i) => {
      if (value === 0) return;
      edges.add(rows[i], columns[i], [String(value)], i);
      if (directed && symmetry !== 0 && rows[i] !== columns[i])
        edges.add(columns[i], rows[i], [String(symmetry * value)], i);
    });
    return bareGraph(source.path, nodeCount, edges.finish(nodeCount, { directed }));
  },
};
