import { tf, type SparsePattern, type Tensor2D } from '@orrery-ml/core';

/** For each sequence, the steps that its pooling reads. */
export function pooledSteps(
  offsets: Int32Array,
  kept: Uint8Array,
  onlyLast: boolean,
): SparsePattern {
  const rows = offsets.length - 1;
  if (!onlyLast && !kept.includes(0)) return { rows, columns: kept.length, offsets };
  const indices: number[] = [];
  const ends = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    for (let t = offsets[row + 1] - 1; t >= offsets[row]; t--) {
      if (!kept[t]) continue;
      indices.push(t);
      if (onlyLast) break;
    }
    ends[row + 1] = indices.length;
  }
  return { rows, columns: kept.length, offsets: ends, indices: Int32Array.from(indices) };
}

/** Replaces each row by the pooling up to it. `pooled` holds the last result, and then its count. */
export function poolSoFar(
  h: Tensor2D,
  kept: Uint8Array,
  onlyLast: boolean,
  pooled: Float64Array,
): Tensor2D {
  const [rows, width] = [h.dataSync(), h.shape[1]];
  const out = new Float32Array(rows.length);
  kept.forEach((isKept, t) => {
    const share = !isKept ? 0 : onlyLast ? 1 : 1 / ++pooled[width];
    for (let j = 0; j < width; j++)
      out[t * width + j] = pooled[j] += share * (rows[t * width + j] - pooled[j]);
  });
  return tf.tensor2d(out, h.shape);
}
