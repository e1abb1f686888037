import type { Block } from './block-sum.js';
import type { Dag } from './trees/tree-table.js';

/** The rows of one height above 0. */
export interface Level {
  readonly rows: number;
  /** For each row, the place of its label among the leaves. */
  readonly leaves: Int32Array;
  /** Its children: a block for each lower level that has any. */
  readonly blocks: readonly Block[];
}

/** A block that is being filled, row by row. */
interface OpenBlock extends Block {
  readonly offsets: Int32Array;
  readonly indices: Int32Array;
  filled: number;
}

/** A DAG's rows sorted by height, and the sparse matrices that read from those levels. */
export class Levels {
  /** The number of rows of each height. Heights above the greatest are left out. */
  readonly sizes: number[] = [0];
  /** The place of each row within its level. */
  readonly #places: Int32Array;
  readonly #dag: Dag;
  readonly #inner = new Map<boolean, Level[]>();

  constructor(dag: Dag) {
    const { heights } = dag;
    this.#dag = dag;
    this.#places = new Int32Array(heights.length);
    for (let row = 0; row < heights.length; row++) {
      if (heights[row] === this.sizes.length) this.sizes.push(0);
      this.#places[row] = this.sizes[heights[row]]++;
    }
  }

  /** For each leaf, the number of rows that have its label. */
  labelCounts(): Int32Array {
    const { leaves } = this.#dag;
    const counts = new Int32Array(this.sizes[0]);
    for (let row = 0; row < leaves.length; row++) counts[this.#places[leaves[row]]]++;
    return counts;
  }

  /**
   * The levels from height 1 up. With `byEdge`, an entry has its edge label as a lookup, and is
   * repeated in place of a weight.
   */
  inner(byEdge: boolean): Level[] {
    const levels = this.#inner.get(byEdge) ?? this.#arrange(byEdge);
    this.#inner.set(byEdge, levels);
    return levels;
  }

  #arrange(byEdge: boolean): Level[] {
    const { offsets, children, edgeLabels, multiplicities, heights, leaves } = this.#dag;
    const places = this.#places;
    const counts = this.sizes.map((_, height) => new Int32Array(height));
    for (let row = 0; row < heights.length; row++) {
      const bySource = counts[heights[row]];
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
        bySource[heights[children[entry]]] += byEdge ? multiplicities[entry] : 1;
      }
    }
    const open = this.sizes.map((rows, height) => this.#open(rows, counts[height], byEdge));
    const ownLeaves = this.sizes.map((rows) => new Int32Array(rows));
    for (let row = 0; row < heights.length; row++) {
      const blocks = open[heights[row]];
      ownLeaves[heights[row]][places[row]] = places[leaves[row]];
      for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
        const block = blocks[heights[children[entry]]];
        for (let copies = byEdge ? multiplicities[entry] : 1; copies > 0; copies--) {
          if (block.lookup) block.lookup[block.filled] = edgeLabels[entry];
          if (block.weights) block.weights[block.filled] = multiplicities[entry];
          block.indices[block.filled++] = places[children[entry]];
        }
        block.offsets[places[row] + 1] = block.filled;
      }
    }
    return this.sizes
      .map((rows, height) => ({ rows, leaves: ownLeaves[height], blocks: closed(open[height]) }))
      .slice(1);
  }

  /**
   * Blocks that pick one tree of each node. A row that several nodes share counts for each.
   *
   * @param tree - Which of a node's `trees`.
   * @param groups - Offsets of runs of nodes to sum over; without them, each node gets a row.
   */
  roots(tree: number, trees: number, groups?: Int32Array, isMean = false): Block[] {
    const { roots, heights } = this.#dag;
    const rows = groups ? groups.length - 1 : roots.length / trees;
    const counts = new Int32Array(this.sizes.length);
    for (let at = tree; at < roots.length; at += trees) counts[heights[roots[at]]]++;
    const blocks = this.#open(rows, counts, false);
    for (let row = 0; row < rows; row++) {
      const start = groups ? groups[row] : row;
      const end = groups ? groups[row + 1] : row + 1;
      for (let node = start; node < end; node++) {
        const root = roots[node * trees + tree];
        const block = blocks[heights[root]];
        if (block.weights) block.weights[block.filled] = isMean ? 1 / (end - start) : 1;
        block.indices[block.filled++] = this.#places[root];
        block.offsets[row + 1] = block.filled;
      }
    }
    return closed(blocks);
  }

  /** By source level, with a hole where it has no entries. */
  #open(rows: number, counts: Int32Array, byEdge: boolean): OpenBlock[] {
    const blocks: OpenBlock[] = [];
    counts.forEach((count, source) => {
      if (count === 0) return;
      blocks[source] = {
        source,
        rows,
        columns: this.sizes[source],
        offsets: new Int32Array(rows + 1),
        indices: new Int32Array(count),
        weights: byEdge ? undefined : new Float32Array(count),
        lookup: byEdge ? new Int32Array(count) : undefined,
        filled: 0,
      };
    });
    return blocks;
  }
}

/** Drops the holes, and ends each row without entries where the row before it ends. */
function closed(open: readonly OpenBlock[]): Block[] {
  const blocks = Object.values(open);
  for (const { rows, offsets } of blocks) {
    for (let row = 1; row <= rows; row++) if (offsets[row] === 0) offsets[row] = offsets[row - 1];
  }
  return blocks;
}
