import { Module, tf } from '@orrery-ml/core';
import type { GraphBatch, Rng, SparsePattern, Tensor2D } from '@orrery-ml/core';
import { aggregate, concatColumns, gatherRows, Linear, poolNodes } from '@orrery-ml/nn';
import { scatterRows } from '../derivatives.js';
import { segmentIds } from '../layout/pairs.js';

/** A batch's `[n, n]` matrices, one for each graph, laid end to end and row by row. */
export interface Squares {
  readonly graphOf: Int32Array; // [N]
  /** The cells of each node's matrix row, and those of its column. */
  readonly byRow: SparsePattern & { readonly offsets: Int32Array };
  readonly byColumn: SparsePattern;
  /** The two nodes of each cell. */
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
  /** The cell (j, i) for each cell (i, j). */
  readonly mirror: Int32Array;
  readonly diagonal: Int32Array; // [N]
}

export function squaresOf({ nodeOffsets, nodeCount }: GraphBatch): Squares {
  const graphOf = segmentIds(nodeOffsets);
  const offsets = new Int32Array(nodeCount + 1);
  graphOf.forEach((graph, node) => {
    offsets[node + 1] = offsets[node] + nodeOffsets[graph + 1] - nodeOffsets[graph];
  });
  const firstOf = (node: number): number => nodeOffsets[graphOf[node]];
  const cellAt = (row: number, column: number): number => offsets[row] + column - firstOf(row);

  const rowOf = segmentIds(offsets);
  const columnOf = rowOf.map((row, cell) => firstOf(row) + cell - offsets[row]);
  const mirror = rowOf.map((row, cell) => cellAt(columnOf[cell], row));
  const diagonal = graphOf.map((_, node) => cellAt(node, node));
  const byRow = { rows: nodeCount, columns: rowOf.length, offsets };
  const byColumn = { ...byRow, indices: mirror };
  return { graphOf, byRow, byColumn, rowOf, columnOf, mirror, diagonal };
}

/** Three of `[N, F]`: each node's diagonal cell, and the sums or means of its row and its column. */
export function summarize(x: Tensor2D, squares: Squares, how: 'sum' | 'mean'): Tensor2D[] {
  const { diagonal, byRow, byColumn } = squares;
  return [gatherRows(x, diagonal), aggregate(byRow, x, how), aggregate(byColumn, x, how)];
}

/**
 * The 15 linear maps between `[n, n]` matrices that commute with relabelling, and the 2 biases.
 * The 13 that pass through a summary of a node or of the graph are applied to that summary.
 */
export class EquivariantLayer extends Module {
  /** The cell itself and its mirror image: 2 maps. */
  readonly same: Linear;
  readonly mirrored: Linear;
  /** The diagonal, row means, column means, mean of the diagonal and mean of all: 5 maps each. */
  readonly toRows: Linear;
  readonly toDiagonal: Linear;
  /** The first three of those: 3 maps. */
  readonly toColumns: Linear;

  constructor(inputs: number, outputs: number, rng: Rng) {
    super();
    const linear = (maps: number, bias: boolean): Linear =>
      new Linear({ inputs: maps * inputs, outputs, bias }, rng);
    this.same = linear(1, false);
    this.mirrored = linear(1, false);
    this.toRows = linear(5, true);
    this.toDiagonal = linear(5, true);
    this.toColumns = linear(3, false);
  }

  /** `[cells, inputs]` to `[cells, outputs]`. Use it inside a tidy. */
  forward(x: Tensor2D, squares: Squares, batch: GraphBatch): Tensor2D {
    const { graphOf, rowOf, columnOf, mirror, diagonal } = squares;
    const summaries = summarize(x, squares, 'mean');
    const ofGraphs = poolNodes(concatColumns(summaries.slice(0, 2)), batch, 'mean');
    const ofNodes = concatColumns(summaries);
    const all = concatColumns([ofNodes, gatherRows(ofGraphs, graphOf)]);
    return [
      this.same.forward(x),
      gatherRows(this.mirrored.forward(x), mirror),
      gatherRows(this.toRows.forward(all), rowOf),
      gatherRows(this.toColumns.forward(ofNodes), columnOf),
      scatterRows(this.toDiagonal.forward(all), diagonal, rowOf.length),
    ].reduce((sum, term) => tf.add(sum, term));
  }
}
