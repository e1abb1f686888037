import { KeyTable, withRoom } from './key-table.js';

/**
 * A merge DAG: one row for each distinct subtree, children before parents. The leaves, one for
 * each node label, come in the order of their labels.
 */
export type Dag = {
  /** `[M + 1]`: the entries of each row, one for each distinct pair of child and edge label. */
  readonly offsets: Int32Array;
  readonly children: Int32Array;
  readonly edgeLabels: Int32Array;
  readonly multiplicities: Int32Array;
  /** `[M]`: 0 without children, else 1 more than the highest child's. */
  readonly heights: Int32Array;
  /** `[M]`: the leaf that has each row's label. */
  readonly leaves: Int32Array;
  /** A node of the graph for each leaf, and an edge for each edge label. */
  readonly leafNodes: Int32Array;
  readonly labelEdges: Int32Array;
  /** `[N, trees]`: the row of each node's trees, lowest first. */
  readonly roots: Int32Array;
};

/** Up to this length, insertion is faster than a call to the built-in sort. */
const SHORT_LIST = 24;

function sortStart(values: Float64Array, length: number): void {
  if (length > SHORT_LIST) {
    values.subarray(0, length).sort();
    return;
  }
  for (let i = 1; i < length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/**
 * Numbers trees so that isomorphic ones, and no others, share a row (Algorithm 2). The leaf with
 * label i is row i. For any other tree, call `addChild` for each child, and then `close`.
 */
export class TreeTable {
  /** The children of all rows, each counted with its multiplicity. */
  childCount = 0;
  /** Each key is a label, then sorted triples of child, edge label and multiplicity. */
  readonly #keys = new KeyTable();
  readonly #leafNodes: Int32Array;
  readonly #labelEdges: Int32Array;
  #key: Int32Array = new Int32Array(16);
  /** The open tree's children, as child · (number of edge labels) + edge label. */
  #open = new Float64Array(8);
  #openCount = 0;

  constructor(leafNodes: Int32Array, labelEdges: Int32Array) {
    this.#leafNodes = leafNodes;
    this.#labelEdges = labelEdges;
    for (let label = 0; label < leafNodes.length; label++) this.close(label);
  }

  get rowCount(): number {
    return this.#keys.size;
  }

  get entryCount(): number {
    const { size, offsets } = this.#keys;
    return (offsets[size] - size) / 3;
  }

  addChild(row: number, edgeLabel: number): void {
    if (this.#openCount === this.#open.length) {
      const longer = new Float64Array(2 * this.#openCount);
      longer.set(this.#open);
      this.#open = longer;
    }
    this.#open[this.#openCount++] = row * this.#labelEdges.length + edgeLabel;
  }

  /** The row of the tree with this label at its root, over the children added since the last call. */
  close(label: number): number {
    const open = this.#open;
    const count = this.#openCount;
    const radix = this.#labelEdges.length;
    const key = (this.#key = withRoom(this.#key, 1 + 3 * count));
    sortStart(open, count);
    key[0] = label;
    let length = 1;
    for (let i = 0; i < count; i++) {
      if (i > 0 && open[i] === open[i - 1]) {
        key[length - 1]++;
        continue;
      }
      const child = Math.floor(open[i] / radix);
      key[length++] = child;
      key[length++] = open[i] - child * radix;
      key[length++] = 1;
    }
    this.#openCount = 0;
    const next = this.#keys.size;
    const row = this.#keys.intern(key, length);
    if (row === next) this.childCount += count;
    return row;
  }

  toDag(roots: Int32Array): Dag {
    const { rowCount, entryCount } = this;
    const { offsets: keyOffsets, values } = this.#keys;
    const offsets = new Int32Array(rowCount + 1);
    const [heights, leaves] = [new Int32Array(rowCount), new Int32Array(rowCount)];
    const [children, edgeLabels, multiplicities] = [0, 1, 2].map(() => new Int32Array(entryCount));
    for (let row = 0, entry = 0; row < rowCount; row++) {
      leaves[row] = values[keyOffsets[row]];
      for (let at = keyOffsets[row] + 1; at < keyOffsets[row + 1]; at += 3, entry++) {
        children[entry] = values[at];
        edgeLabels[entry] = values[at + 1];
        multiplicities[entry] = values[at + 2];
        heights[row] = Math.max(heights[row], heights[values[at]] + 1);
      }
      offsets[row + 1] = entry;
    }
    return {
      offsets,
      children,
      edgeLabels,
      multiplicities,
      heights,
      leaves,
      leafNodes: this.#leafNodes,
      labelEdges: this.#labelEdges,
      roots,
    };
  }
}
