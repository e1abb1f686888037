import type { Features, Graph, GraphDataset } from '@orrery-ml/core';
import { z } from 'zod';
import { columnsEncoder, columnsSchema, describeUnseen, learnColumns } from '../features.js';
import { NO_TARGETS } from '../supervised/item-kind.js';

export const graphInputSchema = z.object({
  kind: z.literal('graph'),
  level: z.enum(['graph', 'node']),
  features: z.object({ nodes: columnsSchema, edges: columnsSchema }),
});

type GraphEncoding = z.output<typeof graphInputSchema>;

export function learnGraphEncoding(
  { level, schema }: GraphDataset,
  training: readonly Graph[],
): GraphEncoding {
  const nodes = learnColumns(
    schema.nodes,
    training.map((graph) => graph.nodeFeatures),
  );
  const edges = learnColumns(
    schema.edges,
    training.map((graph) => graph.edgeFeatures),
  );
  return { kind: 'graph', level, features: { nodes, edges } };
}

export function encodeGraphs(
  { features }: GraphEncoding,
  data: GraphDataset,
): { items: Graph[]; note?: string } {
  const unseen = new Set<string>();
  function encoderOf(
    side: 'nodes' | 'edges',
    hasAny: (graph: Graph) => boolean,
  ): (given: Features) => Features {
    // Without a single node or edge, the data cannot say which columns they would have.
    if (!data.items.some(hasAny)) return (given) => given;
    const owner = `${data.source}: the ${side.slice(0, -1)}`;
    return columnsEncoder(owner, features[side], data.schema[side], unseen);
  }
  const encodeNodes = encoderOf('nodes', (graph) => graph.nodeCount > 0);
  const encodeEdges = encoderOf('edges', (graph) => graph.sources.length > 0);
  const items = data.items.map((graph) => ({
    ...graph,
    nodeFeatures: encodeNodes(graph.nodeFeatures),
    edgeFeatures: encodeEdges(graph.edgeFeatures),
    targets: NO_TARGETS,
  }));
  return { items, note: describeUnseen(data.source, unseen) };
}
