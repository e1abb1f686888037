import { GraphBatch, type GraphTransform } from '@orrery-ml/core';
import { pickFeatures } from '@orrery-ml/nn';
import { estimateDagSize, settingsKey } from './dag-size.js';
import { labelByFeatures } from './labels.js';
import { TreeBuilder, treesPerNode, type TreeSettings } from './tree-builder.js';
import { TreeTable, type Dag } from './tree-table.js';

const intoRows = { into: 'offsets' } as const;

/** The merge DAG of one graph's neighbourhood trees. In a batch, the DAGs stand side by side. */
export function mergeDag(settings: TreeSettings): GraphTransform<Dag> {
  return {
    key: settingsKey(settings),
    batching: {
      offsets: 'offsets',
      children: intoRows,
      edgeLabels: { into: 'labelEdges' },
      multiplicities: 'values',
      heights: 'values',
      leaves: intoRows,
      leafNodes: 'nodes',
      labelEdges: 'edges',
      roots: intoRows,
    },
    compute: (graph) => new TreeBuilder(new GraphBatch([graph]), settings).build(),
    memory(graph) {
      const { rows, entries } = estimateDagSize(graph, settings);
      const stored = 12 * (rows + entries) + 4 * graph.nodeCount * treesPerNode(settings);
      // While the table grows it holds a buffer of up to twice its size, and the one before that.
      return { stored, working: 3 * stored + 32 * rows, advice: 'lower layers or redundancy' };
    },
  };
}

/** Merges the rows that the DAGs of a batch's graphs have in common, by features. */
export function mergeAcrossGraphs(dag: Dag, batch: GraphBatch): Dag {
  const { offsets, children, edgeLabels, multiplicities, heights, leaves } = dag;
  const { leafNodes, labelEdges } = dag;
  const nodeFeatures = pickFeatures(batch.nodeFeatures, batch.nodeCount, leafNodes);
  const edgeFeatures = pickFeatures(batch.edgeFeatures, batch.edgeCount, labelEdges);
  const nodes = labelByFeatures(nodeFeatures, leafNodes.length);
  const edges = labelByFeatures(edgeFeatures, labelEdges.length);
  const table = new TreeTable(
    nodes.representatives.map((leaf) => leafNodes[leaf]),
    edges.representatives.map((label) => labelEdges[label]),
  );
  const merged = new Int32Array(heights.length);
  for (let row = 0, leaf = 0; row < heights.length; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      for (let copy = 0; copy < multiplicities[entry]; copy++) {
        table.addChild(merged[children[entry]], edges.ofRow[edgeLabels[entry]]);
      }
    }
    merged[row] = heights[row] === 0 ? nodes.ofRow[leaf++] : table.close(merged[leaves[row]]);
  }
  const roots = new Int32Array(dag.roots.length);
  for (let i = 0; i < roots.length; i++) roots[i] = merged[dag.roots[i]];
  return table.toDag(roots);
}
