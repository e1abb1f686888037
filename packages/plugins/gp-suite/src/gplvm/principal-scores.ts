import type { Rng } from '@orrery-ml/core';
import { matrixProduct, symmetricEigen } from '@orrery-ml/math';
import { columnsOf, dot } from '../common/arrays.js';

const ITERATIONS = 30;

/**
 * The first `count` principal components of the centred `values` `[rows, columns]`, over the first
 * one's deviation. Subspace iteration finds them without a matrix of columns by columns.
 */
export function principalScores(
  values: Float64Array,
  rows: number,
  count: number,
  rng: Rng,
): Float64Array {
  const columns = values.length / rows;
  let directions: Float64Array = new Float64Array(columns * count).map(() => rng.normal());
  const scoresNow = (): Float64Array => matrixProduct(values, directions, [rows, columns, count]);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const image = matrixProduct(values, scoresNow(), [columns, rows, count], 'left');
    const eigen = symmetricEigen(
      matrixProduct(image, image, [count, columns, count], 'left'),
      count,
    );
    // Makes the image orthonormal, largest first. Directions past the rank of the data become 0.
    const whitening = eigen.vectors.map((_, at) => {
      const [i, mode] = [Math.floor(at / count), count - 1 - (at % count)];
      const isReal = eigen.values[mode] > 1e-14 * eigen.values[count - 1];
      return isReal ? eigen.vectors[mode * count + i] / Math.sqrt(eigen.values[mode]) : 0;
    });
    directions = matrixProduct(image, whitening, [columns, count, count]);
  }
  const scores = scoresNow();
  const first = columnsOf(scores, count, 0);
  const deviation = Math.sqrt(dot(first, first) / rows) || 1;
  return scores.map((score) => score / deviation);
}
