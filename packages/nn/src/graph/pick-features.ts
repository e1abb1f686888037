import type { Features } from '@orrery-ml/core';

/** A copy of the given rows, in their order, of features that have `rowCount` rows. */
export function pickFeatures(features: Features, rowCount: number, rows: Int32Array): Features {
  function copy<Values extends Int32Array | Float32Array>(
    from: Values,
    Type: new (length: number) => Values,
  ): Values {
    const width = rowCount === 0 ? 0 : from.length / rowCount;
    const to = new Type(rows.length * width);
    for (let column = 0; column < width; column++) {
      for (let i = 0; i < rows.length; i++) to[i * width + column] = from[rows[i] * width + column];
    }
    return to;
  }
  return {
    categorical: copy<Int32Array>(features.categorical, Int32Array),
    real: copy<Float32Array>(features.real, Float32Array),
  };
}
