import { tf, type Tensor2D } from '@orrery-ml/core';
import { aggregate, gatherRows, sparseProduct, type Aggregation } from '@orrery-ml/nn';
import type { Forest } from './forest.js';

/** Each row's share of its node's mean. */
function shares({ copies, multiplicities }: Forest): Float32Array {
  const { rows, offsets } = copies;
  const weights = multiplicities.slice();
  for (let node = 0; node < rows; node++) {
    let trees = 0;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) trees += weights[entry];
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) weights[entry] /= trees;
  }
  return weights;
}

/** Combines the trees' copies of each node: `[R, F]` to `[N, F]`. */
export function mergeCopies(x: Tensor2D, forest: Forest, how: Aggregation): Tensor2D {
  if (how === 'max') return aggregate(forest.copies, x, how);
  const weights = how === 'sum' ? forest.multiplicities : shares(forest);
  return sparseProduct(forest.copies, x, { weights });
}

/**
 * Gives each node the mean state of its orbit. A canonical order is unique only up to an
 * automorphism, so which of two symmetric nodes got which state depends on their numbers.
 */
export function averageOrbits(h: Tensor2D, orbits: Int32Array): Tensor2D {
  const sizes = new Int32Array(orbits.length);
  for (const first of orbits) sizes[first]++;
  const weights = Float32Array.from(orbits, (first) => 1 / sizes[first]);
  const pattern = { rows: orbits.length, columns: orbits.length, indices: orbits };
  return tf.tidy(() => gatherRows(sparseProduct(pattern, h, { weights, transpose: true }), orbits));
}
