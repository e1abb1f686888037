import { OrreryError, type DataSource, type InputTable, type ReadOptions } from '@orrery-ml/core';
import { scanRows, widthFault } from '../delimited.js';
import { refuseAt } from './attributes.js';
import { EdgeCollector } from './edges.js';

const SOURCE = /^(source|src|from|u|start|node_?1)([ _]?(id|node))?$/i;
const DESTINATION = /^(target|dst|dest|destination|to|v|end|node_?2)([ _]?(id|node))?$/i;

/** The columns of the two ends, if the header names both. */
export function endColumns({ columns }: Pick<InputTable, 'columns'>): number[] | undefined {
  const ends = [SOURCE, DESTINATION].map((usual) => columns.findIndex((name) => usual.test(name)));
  return ends.includes(-1) ? undefined : ends;
}

/**
 * Reads a row for each edge. Columns besides its ends are its attributes.
 * @param nodeOf - The number of the node with an id; it throws if there is none.
 */
export async function readEdgeTable(
  file: DataSource,
  nodeOf: (id: string) => number,
  options: ReadOptions,
): Promise<EdgeCollector> {
  const rows = await scanRows(file, options);
  const ends = endColumns(rows);
  if (!ends)
    throw new OrreryError(
      'data',
      `${file.path} needs a header with the columns "source" and "target".`,
    );
  const [source, destination] = ends;
  const others = [...rows.columns.keys()].filter(
    (column) => !ends.includes(column) && rows.columns[column] !== '',
  );
  const width = rows.columns.findLastIndex((name) => name !== '') + 1;
  const placeOf = (line: number): string => `${file.path}, line ${line}`;
  const edges = new EdgeCollector(
    others.map((column) => rows.columns[column]),
    placeOf,
  );
  rows.forEachRow((cells, line) => {
    try {
      const fault = widthFault(cells, width);
      if (fault !== undefined) throw new OrreryError('data', fault);
      edges.add(
        nodeOf(cells[source].trim()),
        nodeOf(cells[destination].trim()),
        others.map((column) => cells[column]),
        line,
      );
    } catch (cause) {
      refuseAt(placeOf(line), cause);
    }
  });
  return edges;
}
