// The text layout of the EXP dataset: the number of graphs; then for each a line "nodes label",
// and for each of its nodes a line "tag degree neighbours…".
import { OrreryError, type GraphInput, type Reader } from '@orrery-ml/core';
import { hasExtension } from '../source.js';
import { graphsFromTable } from '../table-graphs.js';
import { numberedLines, readText } from '../text.js';
import { firstListings } from './undirected.js';

type Line = [text: string, number: number];

const OPENING = /^\s*\d+\s*\n\s*\d+[ \t]+-?\d+\s*\n/;
const SNIFFED_BYTES = 200;

function graphOf(nodeLines: readonly Line[]): GraphInput {
  const nodeCount = nodeLines.length;
  const rows = nodeLines.map(([text, number]) => {
    const [tag, degree, ...neighbors] = text.split(/\s+/).map(Number);
    const isNode = (value: number): boolean =>
      Number.isInteger(value) && value >= 0 && value < nodeCount;
    if (!Number.isInteger(tag) || neighbors.length !== degree || !neighbors.every(isNode)) {
      throw new OrreryError(
        'data',
        `line ${number} must be a tag, a degree, and that many neighbours from 0 to ${nodeCount - 1}.`,
      );
    }
    return { tag, neighbors };
  });
  const arcs = rows.flatMap(({ neighbors }, node) => neighbors.map((neighbor) => [node, neighbor]));
  return {
    nodeCount,
    edges: firstListings(arcs, nodeCount).map((i) => arcs[i]),
    nodeCategories: rows.map(({ tag }) => tag),
  };
}

/** Cuts the file into graphs. A fault here cannot be skipped, since all that follows would shift. */
function splitGraphs(
  lines: readonly Line[],
  path: string,
): { place: string; label: string; nodeLines: Line[] }[] {
  const graphs = [];
  for (let at = 1; at < lines.length;) {
    const [text, number] = lines[at++];
    const header = /^(\d+)\s+(\S+)$/.exec(text);
    if (!header || at + Number(header[1]) > lines.length) {
      throw new OrreryError(
        'data',
        `${path}, line ${number}: expected "nodes label", and then a line for each node. Is the file cut short?`,
      );
    }
    graphs.push({
      place: `the graph at line ${number}`,
      label: header[2],
      nodeLines: lines.slice(at, (at += Number(header[1]))),
    });
  }
  if (Number(lines.at(0)?.[0]) !== graphs.length) {
    throw new OrreryError(
      'data',
      `${path}: the first line must be the number of graphs, and there are ${graphs.length}.`,
    );
  }
  return graphs;
}

export const neighborListsReader: Reader = {
  name: 'exp',
  kind: 'graph',
  description: 'labelled graphs as neighbour lists, in the layout of EXP (.txt)',
  async recognises(source) {
    if (!hasExtension(source, '.txt')) return false;
    // Without the zero bytes and the mark of UTF-16, digits read the same in any encoding.
    const start = (await source.read(source.files[0]))
      .subarray(0, SNIFFED_BYTES)
      .filter((byte) => byte > 0 && byte < 0x80);
    return OPENING.test(String.fromCharCode(...start).replaceAll('\r', '\n'));
  },
  async read(source, options) {
    const graphs = splitGraphs([...numberedLines(await readText(source, options))], source.path);
    const table = {
      source: source.path,
      columns: ['label'],
      rows: graphs.map(({ label }) => [label]),
      places: graphs.map(({ place }) => place),
    };
    return graphsFromTable(table, { graph: (row) => graphOf(graphs[row].nodeLines) }, options);
  },
};
