import { tf, type GraphBatch, type Tensor2D } from '@orrery-ml/core';
import { concatColumns, poolNodes, type Aggregation } from '@orrery-ml/nn';
import { blockSum } from './block-sum.js';
import type { Levels } from './levels.js';

/** Z_h for each of a node's `trees`: `[N, F]`, or with `pooling` `[G, F]`. */
export function readRoots(
  states: readonly Tensor2D[],
  levels: Levels,
  trees: number,
  batch: GraphBatch,
  pooling?: Aggregation,
): Tensor2D[] {
  return Array.from({ length: trees }, (_, tree) => {
    if (pooling === 'sum' || pooling === 'mean') {
      const blocks = levels.roots(tree, trees, batch.nodeOffsets, pooling === 'mean');
      return blockSum(batch.graphs.length, blocks, states);
    }
    const z = blockSum(batch.nodeCount, levels.roots(tree, trees), states);
    return pooling ? poolNodes(z, batch, pooling) : z;
  });
}

/** One matrix from that of each height. `fixed` has only one. */
export function combineHeights(
  parts: readonly Tensor2D[],
  readout: 'fixed' | 'sum' | 'mean' | 'concat',
): Tensor2D {
  if (readout === 'concat') return concatColumns(parts);
  const sum = parts.reduce((total, part) => tf.add(total, part));
  return readout === 'mean' ? tf.mul(sum, 1 / parts.length) : sum;
}
