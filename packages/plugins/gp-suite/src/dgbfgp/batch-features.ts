import { routines } from '@orrery-ml/core';
import { scratch, unfilled } from '../common/scratch.js';
import { addMoments, weightGradients, type Features, type Weights } from './features.js';

/** A term's products with its weights at the rows of a batch. */
export interface BatchFeatures {
  /** Adds Σφμ and Σφ²τ² to moments `[rows, 2L]`. */
  addMoments(weights: Weights, moments: Float64Array): void;
  /** The backward rule of that, for weights of this length. */
  weightGradients(dMoments: Float64Array, length: number): Weights;
}

/** Each row gathers its own level's weights. */
export function gathered(features: Features, latents: number): BatchFeatures {
  return {
    addMoments: (weights, moments) => void addMoments(features, weights, latents, moments),
    weightGradients: (dMoments, length) => weightGradients(features, dMoments, latents, length),
  };
}

/** Up to this many levels, zeros for a row's other levels cost less than gathering does. */
export const FEW_LEVELS = 4;

/** The `members` among the rows of `all`, as dense matrices `[rows, levels · M]` of φ and of φ². */
export function spread(
  all: Features,
  members: readonly number[],
  levelCount: number,
  latents: number,
): BatchFeatures {
  const { size, phi, levels } = all;
  const [rows, width] = [members.length, levelCount * size];
  const [plain, squares] = [scratch(rows * width), scratch(rows * width)];
  for (let i = 0; i < rows; i++) {
    const row = members[i];
    for (let m = 0, at = i * width + levels[row] * size; m < size; m++, at++) {
      const feature = phi[row * size + m];
      plain[at] = feature;
      squares[at] = feature * feature;
    }
  }
  const add = (a: Float64Array, b: Float64Array, out: Float64Array): void => {
    routines.matmul64({
      m: rows,
      k: width,
      n: latents,
      a,
      b,
      out,
      strideOut: 2 * latents,
      accumulate: true,
    });
  };
  function pullBack(a: Float64Array, b: Float64Array): Float64Array {
    const out = unfilled(width * latents);
    routines.matmul64({
      m: width,
      k: rows,
      n: latents,
      a,
      transposeA: true,
      b,
      strideB: 2 * latents,
      out,
    });
    return out;
  }
  return {
    addMoments({ mean, variance }, moments) {
      add(plain, mean, moments);
      add(squares, variance, moments.subarray(latents));
    },
    weightGradients: (dMoments) => ({
      mean: pullBack(plain, dMoments),
      variance: pullBack(squares, dMoments.subarray(latents)),
    }),
  };
}
