/** The features of all nodes, edges or steps, row by row. A {@link FeatureSchema} gives widths. */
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
