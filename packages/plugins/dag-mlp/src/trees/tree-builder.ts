import type { GraphBatch } from '@orrery-ml/core';
import { adjacency, type Adjacency } from '@orrery-ml/nn';
import { withRoom } from './key-table.js';
import { labelByFeatures, labelByIdentity } from './labels.js';
import { TreeTable, type Dag } from './tree-table.js';

/** Which trees a DAG holds, and which of them merge. */
export interface TreeSettings {
  /** The greatest height, L. */
  readonly layers: number;
  /** k: a node may come again up to k depths below its first. */
  readonly redundancy: number;
  readonly labelling: 'features' | 'identity';
  /** Whether each node has a tree of every height from 0 to L, or only that of height L. */
  readonly allHeights: boolean;
}

export const treesPerNode = ({ layers, allHeights }: TreeSettings): number =>
  allHeights ? layers + 1 : 1;

/** With k ≥ L nothing is pruned, so a subtree does not depend on the root above it. */
export const isUnfolding = ({ layers, redundancy }: TreeSettings): boolean => redundancy >= layers;

/**
 * Puts k-redundant neighbourhood trees (Definition 2) into one table without expanding them
 * (Appendix D). The tree of a root has a state (w, t) for each node w at each depth t that it
 * takes, and the children of (w, t) are the (y, t + 1) with y → w and t + 1 ≤ δ(y) + k.
 */
export class TreeBuilder {
  readonly table: TreeTable;
  /** The edges looked at so far, as a measure of time. */
  work = 0;
  readonly #settings: TreeSettings;
  readonly #adjacency: Adjacency;
  readonly #nodeLabels: Int32Array;
  readonly #edgeLabels: Int32Array;

  // For each node: the last search that met it, and in that search its δ and its deepest state.
  readonly #metIn: Int32Array;
  readonly #distances: Int32Array;
  readonly #lastStates: Int32Array;
  #search = 0;

  // The states of one root, by depth. Links are pairs of child state and edge label.
  readonly #depthStarts: Int32Array;
  #stateNodes: Int32Array = new Int32Array(16);
  #linkStarts: Int32Array = new Int32Array(16);
  #links: Int32Array = new Int32Array(16);
  #stateRows: Int32Array = new Int32Array(16);

  constructor(batch: GraphBatch, settings: TreeSettings) {
    const { nodeCount } = batch;
    const nodes =
      settings.labelling === 'identity'
        ? labelByIdentity(nodeCount)
        : labelByFeatures(batch.nodeFeatures, nodeCount);
    const edges = labelByFeatures(batch.edgeFeatures, batch.edgeCount);
    this.table = new TreeTable(nodes.representatives, edges.representatives);
    this.#settings = settings;
    this.#adjacency = batch.derive(adjacency);
    this.#nodeLabels = nodes.ofRow;
    this.#edgeLabels = this.#adjacency.edges.map((edge) => edges.ofRow[edge]);
    this.#metIn = new Int32Array(nodeCount);
    this.#distances = new Int32Array(nodeCount);
    this.#lastStates = new Int32Array(nodeCount);
    this.#depthStarts = new Int32Array(settings.layers + 2);
  }

  /** The DAG of the trees of all nodes. */
  build(): Dag {
    const trees = treesPerNode(this.#settings);
    const nodeCount = this.#nodeLabels.length;
    const roots = new Int32Array(nodeCount * trees);
    if (isUnfolding(this.#settings)) this.#addUnfoldingTrees(roots);
    else for (let node = 0; node < nodeCount; node++) this.addTrees(node, roots, node * trees);
    return this.table.toDag(roots);
  }

  /** Adds one node's trees, and writes their rows into `roots` from position `at`. */
  addTrees(root: number, roots: Int32Array, at: number): void {
    const { layers, allHeights } = this.#settings;
    const depth = this.#findStates(root);
    if (!allHeights) {
      roots[at] = this.#addTree(depth);
      return;
    }
    for (let height = 0; height <= layers; height++) {
      roots[at + height] = height <= depth ? this.#addTree(height) : roots[at + depth];
    }
  }

  /** One breadth-first search, which serves every height. Returns the depth of the last state. */
  #findStates(root: number): number {
    const { layers } = this.#settings;
    const depthStarts = this.#depthStarts;
    this.#metIn[root] = ++this.#search;
    this.#distances[root] = 0;
    this.#lastStates[root] = 0;
    this.#stateNodes[0] = root;
    depthStarts[1] = 1;
    for (let depth = 1; depth <= layers; depth++) {
      depthStarts[depth + 1] = this.#findChildren(depth);
      if (depthStarts[depth + 1] === depthStarts[depth]) return depth - 1;
    }
    return layers;
  }

  /** Makes the states of one depth from those above. Returns the number of states so far. */
  #findChildren(depth: number): number {
    const { offsets, neighbors } = this.#adjacency;
    const metIn = this.#metIn;
    const distances = this.#distances;
    const lastStates = this.#lastStates;
    const nearest = depth - this.#settings.redundancy;
    const first = this.#depthStarts[depth];
    const linkStarts = (this.#linkStarts = withRoom(this.#linkStarts, first + 1));
    let stateCount = first;
    for (let parent = this.#depthStarts[depth - 1]; parent < first; parent++) {
      const start = offsets[this.#stateNodes[parent]];
      const end = offsets[this.#stateNodes[parent] + 1];
      let link = linkStarts[parent];
      const links = (this.#links = withRoom(this.#links, link + 2 * (end - start)));
      const stateNodes = (this.#stateNodes = withRoom(this.#stateNodes, stateCount + end - start));
      for (let entry = start; entry < end; entry++) {
        const node = neighbors[entry];
        if (metIn[node] !== this.#search) {
          metIn[node] = this.#search;
          distances[node] = depth;
          lastStates[node] = -1;
        }
        if (distances[node] < nearest) continue;
        if (lastStates[node] < first) {
          lastStates[node] = stateCount;
          stateNodes[stateCount++] = node;
        }
        links[link++] = lastStates[node];
        links[link++] = this.#edgeLabels[entry];
      }
      linkStarts[parent + 1] = link;
      this.work += end - start;
    }
    return stateCount;
  }

  /** The row of the tree that is cut at `height`, from its deepest states up. */
  #addTree(height: number): number {
    const { table } = this;
    const linkStarts = this.#linkStarts;
    const links = this.#links;
    const cut = this.#depthStarts[height];
    const stateCount = this.#depthStarts[height + 1];
    const rows = (this.#stateRows = withRoom(this.#stateRows, stateCount));
    for (let state = stateCount - 1; state >= 0; state--) {
      const label = this.#nodeLabels[this.#stateNodes[state]];
      if (state >= cut || linkStarts[state] === linkStarts[state + 1]) {
        rows[state] = label;
        continue;
      }
      for (let link = linkStarts[state]; link < linkStarts[state + 1]; link += 2) {
        table.addChild(rows[links[link]], links[link + 1]);
      }
      rows[state] = table.close(label);
    }
    return rows[0];
  }

  /** Equation 3: each height from the one below, in O(L·|E|) for the whole graph. */
  #addUnfoldingTrees(roots: Int32Array): void {
    const { offsets, neighbors } = this.#adjacency;
    const { layers, allHeights } = this.#settings;
    let rows = this.#nodeLabels;
    for (let height = 0; height <= layers; height++) {
      if (height > 0) {
        const below = rows;
        rows = this.#nodeLabels.map((label, node) => {
          for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
            this.table.addChild(below[neighbors[entry]], this.#edgeLabels[entry]);
          }
          return this.table.close(label);
        });
      }
      if (allHeights) rows.forEach((row, node) => (roots[node * (layers + 1) + height] = row));
    }
    if (!allHeights) roots.set(rows);
  }
}
