import { GraphBatch, parseOptions, type Graph } from '@orrery-ml/core';
import { treeOptions } from './options.js';
import { KeyTable } from './trees/key-table.js';
import { TreeBuilder } from './trees/tree-builder.js';

/** The trees that {@link treeSignatures} compares. */
export interface TreeSignatureOptions {
  /** Their height, L. */
  readonly layers: number;
  /** How many depths below its first a node may come again, k. @defaultValue 0 */
  readonly redundancy?: number;
}

/**
 * Numbers graphs from 0 so that two share a number exactly when their nodes have the same multiset
 * of k-redundant neighbourhood trees, with node and edge features as labels. No DAG-MLP with these
 * trees can tell such graphs apart. Nothing is rounded, and no hash is trusted.
 *
 * @param graphs - From one dataset, so that their categories have the same codes.
 * @returns A number for each graph, which means nothing outside this call.
 */
export function treeSignatures(graphs: readonly Graph[], options: TreeSignatureOptions): number[] {
  const trees = parseOptions('treeSignatures', treeOptions, options);
  if (graphs.length === 0) return [];
  const batch = new GraphBatch(graphs);
  // Cutting the tree of height L gives all the lower ones, so they add nothing.
  const settings = { ...trees, labelling: 'features', allHeights: false } as const;
  const { roots } = new TreeBuilder(batch, settings).build();
  const { nodeOffsets } = batch;
  const multisets = new KeyTable();
  return graphs.map((_, i) =>
    multisets.intern(roots.subarray(nodeOffsets[i], nodeOffsets[i + 1]).sort()),
  );
}
