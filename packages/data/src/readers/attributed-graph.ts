// What GraphML, GEXF, GML and the JSON formats are first read into.
import { OrreryError, type GraphDataset, type ReadOptions } from '@orrery-ml/core';
import { MAX_CELLS } from '../limits.js';
import { isUsualTarget } from '../targets.js';
import { refuseAt } from './attributes.js';
import { EdgeCollector } from './edges.js';
import { graphOfNodes, numberNodes } from './one-graph.js';

export interface Element {
  /** Such as `line 12`. */
  readonly place: string;
  readonly attributes: ReadonlyMap<string, string>;
}

export interface AttributedNode extends Element {
  readonly id: string | undefined;
}

export interface AttributedEdge extends Element {
  readonly ends: readonly (string | undefined)[];
  /** If the file says so, of this edge or of all. */
  readonly directed: boolean | undefined;
}

export interface AttributedGraph {
  readonly nodes: readonly AttributedNode[];
  readonly edges: readonly AttributedEdge[];
}

function namesOf(elements: readonly Element[], source: string): string[] {
  const names = new Set<string>();
  for (const { attributes } of elements) for (const name of attributes.keys()) names.add(name);
  if (names.size * elements.length <= MAX_CELLS) return [...names];
  throw new OrreryError(
    'data',
    `${source} has ${names.size} attributes for ${elements.length} nodes or edges, over the limit of ${MAX_CELLS} in all.`,
  );
}

/** In these formats a `label` that differs for each node is its name on a drawing, and no target. */
function isDisplayName({ nodes }: AttributedGraph, name: string): boolean {
  return (
    name === 'label' &&
    new Set(nodes.map(({ attributes }) => attributes.get(name))).size === nodes.length
  );
}

/** If any edge is directed the graph is, and each undirected edge then runs both ways. */
export function datasetOf(
  graph: AttributedGraph,
  source: string,
  options: ReadOptions,
): GraphDataset {
  const { nodes, edges } = graph;
  const nameless = nodes.find(({ id }) => id === undefined);
  if (nameless)
    throw new OrreryError('data', `${source}, ${nameless.place}: the node has no id. Give it one.`);
  const isAskedFor = [options.target].flat().includes('label');
  const nodeNames = namesOf(nodes, source).filter(
    (name) => name !== 'id' && (isAskedFor || !isDisplayName(graph, name)),
  );
  const table = {
    source,
    columns: ['id', ...nodeNames],
    rows: nodes.map(({ id = '', attributes }) => [
      id,
      ...nodeNames.map((name) => attributes.get(name) ?? ''),
    ]),
    places: nodes.map(({ place }) => place),
  };
  const nodeOf = numberNodes(table, 0);
  const stated = edges.some(({ directed }) => directed) || edges.at(0)?.directed;
  const edgeNames = namesOf(edges, source);
  const placeOf = (edge: number): string => `${source}, ${edges[edge].place}`;
  const collector = new EdgeCollector(edgeNames, placeOf);
  edges.forEach(({ ends, directed, attributes }, i) => {
    try {
      const [from, to] = ends.map((id) => nodeOf((id ?? '').trim()));
      const cells = edgeNames.map((name) => attributes.get(name) ?? '');
      collector.add(from, to, cells, i);
      if ((options.directed ?? stated) && directed === false && from !== to)
        collector.add(to, from, cells, i);
    } catch (cause) {
      refuseAt(placeOf(i), cause);
    }
  });
  const exact = { ...options, decimal: '.' } as const;
  // Beside an x, a y is a place on a drawing, and no usual target.
  const isDrawn = nodeNames.includes('x') && nodeNames.includes('y');
  const target =
    options.target ??
    (isDrawn
      ? nodeNames.filter((name) => name !== 'y' && isUsualTarget(name)).slice(0, 1)
      : undefined);
  return graphOfNodes(source, table, 0, collector.finish(nodes.length, exact, stated), {
    ...exact,
    target,
  });
}
