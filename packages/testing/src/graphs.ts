import { Rng, type Cell, type GraphInput, type Level, type Task } from '@orrery-ml/core';

type Edges = readonly (readonly number[])[];

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Random features of every kind on a given structure. */
export function withFeatures(nodeCount: number, edges: Edges, rng: Rng): GraphInput {
  const nodes = range(nodeCount);
  return {
    nodeCount,
    edges,
    nodeCategories: nodes.map(() => [rng.integer(3), rng.integer(2)]),
    nodeFeatures: nodes.map(() => [rng.normal(), rng.normal()]),
    edgeCategories: edges.map(() => rng.integer(2)),
    edgeFeatures: edges.map(() => rng.normal()),
    positions: nodes.map(() => [rng.normal(), rng.normal(), rng.normal()]),
  };
}

/** Connected graphs of 5 to 9 nodes: a random tree, with a few more edges. */
export function randomGraphs(count: number): GraphInput[] {
  const rng = new Rng('conformance graphs');
  return range(count).map(() => {
    const nodeCount = 5 + rng.integer(5);
    const edges = range(nodeCount).flatMap((node) => {
      const parent = rng.integer(node);
      return range(node)
        .filter((other) => other === parent || rng.uniform() < 0.15)
        .map((other) => [other, node]);
    });
    return withFeatures(nodeCount, edges, rng);
  });
}

/** Targets that have nothing to do with the graphs, with every class present. */
export function withTargets(graphs: readonly GraphInput[], task: Task, level: Level): GraphInput[] {
  const rng = new Rng('conformance targets');
  const names = task === 'regression' || task === 'multilabel' ? ['y', 'z'] : ['y'];
  const column = (length: number): Cell[] =>
    rng
      .shuffled(range(length))
      .map((i) =>
        task === 'regression' ? rng.normal() : `class ${i % (task === 'multiclass' ? 3 : 2)}`,
      );
  const perGraph = names.map(() => column(graphs.length));
  return graphs.map((graph, i) =>
    level === 'graph'
      ? { ...graph, targets: Object.fromEntries(names.map((name, j) => [name, perGraph[j][i]])) }
      : {
          ...graph,
          nodeTargets: Object.fromEntries(names.map((name) => [name, column(graph.nodeCount)])),
        },
  );
}

/**
 * The same graph with node `order[i]` renamed to i, its edges shuffled, and undirected edges turned
 * round at random. Targets are left out.
 */
export function relabelled(graph: GraphInput, order: readonly number[], rng: Rng): GraphInput {
  const { edges = [], nodeCount, directed } = graph;
  const edgeOrder = rng.shuffled(edges.keys());
  const renamed: number[] = [];
  order.forEach((node, i) => (renamed[node] = i));
  const reorder = <Rows extends readonly unknown[]>(
    rows: Rows | undefined,
    by: readonly number[],
  ): Rows | undefined => rows && (by.map((i) => rows[i]) as unknown as Rows);
  return {
    nodeCount,
    directed,
    edges: edgeOrder.map((edge) => {
      const ends = edges[edge].map((node) => renamed[node]);
      return !directed && rng.uniform() < 0.5 ? ends.reverse() : ends;
    }),
    nodeCategories: reorder(graph.nodeCategories, order),
    nodeFeatures: reorder(graph.nodeFeatures, order),
    positions: reorder(graph.positions, order),
    edgeCategories: reorder(graph.edgeCategories, edgeOrder),
    edgeFeatures: reorder(graph.edgeFeatures, edgeOrder),
  };
}
