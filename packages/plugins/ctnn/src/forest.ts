import {
  GraphBatch,
  type Features,
  type GraphTransform,
  type SparsePattern,
} from '@orrery-ml/core';
import { pickFeatures } from '@orrery-ml/nn';
import type { Cover } from './cover/transform.js';
import { graphOfEdges, groupByKey, identity, NO_FEATURES, pick } from './structure.js';

/** Rows sorted by depth. Each row but a root also stands for the edge to its parent. */
export interface Levels {
  /** Depth d has the rows from `levelOffsets[d]` to before `levelOffsets[d + 1]`. */
  readonly levelOffsets: Int32Array;
  /** By row, the position of its parent within the level above. */
  readonly parentSlots: Int32Array;
}

/** All trees of one cover of each graph of a batch, as one forest of R rows. */
export class Forest implements Levels {
  readonly cover: Cover;
  readonly levelOffsets: Int32Array;
  readonly parentSlots: Int32Array;
  /** By row, the node that it is a copy of. */
  readonly nodes: Int32Array;
  /** For each row after the roots, the batch's edge to its parent. */
  readonly parentEdges: Int32Array;
  /** `[N, R]`: each node's rows. */
  readonly copies: SparsePattern & { readonly offsets: Int32Array };
  /** For each entry of `copies`, the number of equal trees that its row stands for. */
  readonly multiplicities: Float32Array;
  readonly #batch: GraphBatch;
  readonly #parents: Int32Array; // for each row after the roots
  readonly #sortedRows: Int32Array; // by row of the cover
  readonly #graphs = new Map<string, GraphBatch>();
  #parentEdgeFeatures: Features | undefined;

  constructor(batch: GraphBatch, cover: Cover) {
    this.#batch = batch;
    this.cover = cover;
    const rowCount = cover.nodes.length;
    let deepest = 0;
    for (let row = 0; row < rowCount; row++) deepest = Math.max(deepest, cover.depths[row]);
    const [coverRows, levelOffsets] = groupByKey(cover.depths, deepest + 1);
    const sortedRows = new Int32Array(rowCount);
    for (let row = 0; row < rowCount; row++) sortedRows[coverRows[row]] = row;
    this.#sortedRows = sortedRows;
    this.levelOffsets = levelOffsets;
    this.nodes = pick(cover.nodes, coverRows);

    const rootCount = levelOffsets[1];
    const children = coverRows.subarray(rootCount);
    this.#parents = pick(sortedRows, pick(cover.parents, children));
    this.parentEdges = pick(cover.parentEdges, children);
    this.parentSlots = new Int32Array(rowCount);
    for (let i = 0; i < children.length; i++) {
      const above = levelOffsets[cover.depths[children[i]] - 1];
      this.parentSlots[rootCount + i] = this.#parents[i] - above;
    }

    const [byNode, offsets] = groupByKey(cover.nodes, batch.nodeCount);
    const indices = pick(sortedRows, byNode);
    this.copies = { rows: batch.nodeCount, columns: rowCount, offsets, indices };
    this.multiplicities = new Float32Array(rowCount);
    for (let i = 0; i < rowCount; i++) this.multiplicities[i] = cover.multiplicities[byNode[i]];
  }

  /** A row for each of `parentEdges`. */
  get parentEdgeFeatures(): Features {
    return (this.#parentEdgeFeatures ??= this.#featuresOf(this.parentEdges));
  }

  /** The rows as the nodes of a graph, linked by the trees' edges or by all the others. */
  linkedBy(which: 'tree' | 'residual', withFeatures: boolean): GraphBatch {
    const key = `${which} ${withFeatures}`;
    let linked = this.#graphs.get(key);
    if (linked) return linked;
    const [sources, destinations, edges] = this.#links(which);
    const features = withFeatures ? this.#featuresOf(edges) : NO_FEATURES;
    linked = new GraphBatch([graphOfEdges(this.nodes.length, sources, destinations, features)]);
    this.#graphs.set(key, linked);
    return linked;
  }

  #featuresOf(edges: Int32Array): Features {
    return pickFeatures(this.#batch.edgeFeatures, this.#batch.edgeCount, edges);
  }

  #links(which: 'tree' | 'residual'): [Int32Array, Int32Array, Int32Array] {
    if (which === 'tree') {
      const children = identity(this.nodes.length).subarray(this.levelOffsets[1]);
      return [children, this.#parents, this.parentEdges];
    }
    const { residualSources, residualDestinations, residualEdges } = this.cover;
    const rows = this.#sortedRows;
    return [pick(rows, residualSources), pick(rows, residualDestinations), residualEdges];
  }
}

export function forestOf(batch: GraphBatch, transform: GraphTransform<Cover>): Forest {
  return batch.cached(
    `forest of ${transform.key}`,
    () => new Forest(batch, batch.derive(transform)),
  );
}
