import {
  OrreryError,
  type Features,
  type FeatureSchema,
  type GraphDataset,
  type ReadOptions,
} from '@orrery-ml/core';
import { graphFromJson } from './readers/graph-json.js';

/** Values by name. */
export type Attributes = Record<string, number | string>;

/** A graph in the form that graphology's `Graph.from` takes. */
export interface SerializedGraph {
  readonly options: { type: 'directed' | 'undirected'; multi: boolean; allowSelfLoops: boolean };
  readonly attributes: Attributes;
  readonly nodes: { key: string; attributes: Attributes }[];
  readonly edges: { source: string; target: string; attributes: Attributes }[];
}

/** A graphology graph as a dataset of one graph. Attributes become features, or the `target`. */
export function fromGraphology(
  graph: { export(): unknown },
  options: Pick<ReadOptions, 'target' | 'targetType' | 'exclude'> = {},
): GraphDataset {
  return graphFromJson(graph.export(), 'the graphology graph', options);
}

function attributesAt(
  { categorical, real }: Features,
  schema: FeatureSchema,
  row: number,
): Attributes {
  const entries: [string, number | string][] = schema.real.map((name, i) => [
    name,
    real[row * schema.real.length + i],
  ]);
  schema.categorical.forEach(({ name, levels }, i) => {
    const code = categorical[row * schema.categorical.length + i];
    if (code >= 0) entries.push([name, levels[code]]);
  });
  return Object.fromEntries(entries);
}

/** One graph of a dataset, for graphology's `Graph.from`. Features and targets become attributes. */
export function toGraphology(data: GraphDataset, item = 0): SerializedGraph {
  if (!(item in data.items))
    throw new OrreryError(
      'option',
      `toGraphology: there is no graph ${item} among the ${data.items.length}.`,
    );
  const graph = data.items[item];
  function targetsAt(row: number): Attributes {
    const present = data.targets.flatMap(({ name, classes }, i): [string, number | string][] => {
      const value = graph.targets[row * data.targets.length + i];
      return Number.isNaN(value) ? [] : [[name, classes?.[value] ?? value]];
    });
    return Object.fromEntries(present);
  }
  const table = data.parts?.table;
  const idColumn = table?.columns.findIndex((name) => /^(id|node)$/i.test(name)) ?? -1;
  const keyOf = (node: number): string => table?.rows[node][idColumn] ?? String(node);
  return {
    options: {
      type: graph.directed ? 'directed' : 'undirected',
      multi: true,
      allowSelfLoops: true,
    },
    attributes: data.level === 'graph' ? targetsAt(0) : {},
    nodes: Array.from({ length: graph.nodeCount }, (_, node) => ({
      key: keyOf(node),
      attributes: {
        ...attributesAt(graph.nodeFeatures, data.schema.nodes, node),
        ...(data.level === 'node' && targetsAt(node)),
      },
    })),
    edges: Array.from(graph.sources, (source, edge) => ({
      source: keyOf(source),
      target: keyOf(graph.destinations[edge]),
      attributes: {
        ...(graph.edgeWeights && { weight: graph.edgeWeights[edge] }),
        ...attributesAt(graph.edgeFeatures, data.schema.edges, edge),
      },
    })),
  };
}
