import type { DatasetOf, Level } from '../dataset.js';

/** The features of all nodes, or of all edges, row by row. A {@link FeatureSchema} gives widths. */
export interface Features {
  /** `[rows, categorical columns]`: positions in each column's levels, or -1 for none. */
  readonly categorical: Int32Array;
  /** `[rows, real columns]` */
  readonly real: Float32Array;
}

/** The columns of {@link Features}. */
export interface FeatureSchema {
  readonly categorical: readonly { readonly name: string; readonly levels: readonly string[] }[];
  readonly real: readonly string[];
}

/** One graph. It is never changed once made. */
export interface Graph {
  readonly nodeCount: number;
  /** If not, each edge is stored once and runs both ways. */
  readonly directed: boolean;
  /** The two ends of each edge, each `[E]`. Self-loops and repeats are allowed. */
  readonly sources: Int32Array;
  readonly destinations: Int32Array;
  readonly nodeFeatures: Features;
  readonly edgeFeatures: Features;
  /** `[N, 3]` */
  readonly positions?: Float32Array;
  /** `[targets]`, or `[N, targets]` at node level. NaN is a gap. */
  readonly targets: Float64Array;
}

/** The columns of the node and edge features. */
export interface GraphSchema {
  readonly nodes: FeatureSchema;
  readonly edges: FeatureSchema;
}

/** Graphs with one schema. */
export interface GraphDataset extends DatasetOf<'graph', Graph> {
  readonly schema: GraphSchema;
  readonly level: Level;
}
