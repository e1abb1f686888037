import { routines } from '@orrery-ml/core';
import type { Resolvent } from './resolvent.js';
import { headResolvent, withLinkGradient, type Job, type Route } from './route.js';

/** C Bᵀ, `[n, n]` */
function overlaps({ size, stride, sizes, operands, space }: Job): Float32Array {
  const out = space.floats('overlaps', size * size);
  routines.matmul({
    m: size,
    n: size,
    k: sizes.stateWidth,
    a: operands.queries,
    strideA: stride,
    b: operands.keys,
    strideB: stride,
    transposeB: true,
    out,
  });
  return out;
}

function solveIdentity({ size, space }: Job, resolvent: Resolvent): Float64Array {
  const paths = space.doubles('states', size * size).fill(0, 0, size * size);
  for (let i = 0; i < size; i++) paths[i * size + i] = 1;
  resolvent.apply(paths, size);
  return paths;
}

function headInputs({ size, sizes, operands, space }: Job, head: number): Float64Array {
  const inputs = space.doubles('inputs', size);
  for (let j = 0; j < size; j++) inputs[j] = operands.inputs[j * sizes.heads + head];
  return inputs;
}

/** For each head, `out += M x` or `Mᵀ x`, where the heads lie side by side in `x` and `out`. */
function addProducts(
  { size, sizes: { heads, headWidth } }: Job,
  mixing: Float32Array,
  transposeA: boolean,
  [b, strideB]: [Float32Array, number],
  [out, strideOut]: [Float32Array, number],
): void {
  routines.matmul({
    batch: heads,
    m: size,
    n: headWidth,
    k: size,
    a: mixing,
    transposeA,
    b,
    strideB,
    batchStrideB: headWidth,
    out,
    strideOut,
    batchStrideOut: headWidth,
    accumulate: true,
  });
}

/** `out += dS x` or `dSᵀ x`, where `x` and `out` are B, C or their gradients. */
function addOverlapProduct(
  { size, stride, sizes }: Job,
  a: Float32Array,
  transposeA: boolean,
  b: Float32Array,
  out: Float32Array,
): void {
  routines.matmul({
    m: size,
    n: sizes.stateWidth,
    k: size,
    a,
    transposeA,
    b,
    strideB: stride,
    out,
    strideOut: stride,
    accumulate: true,
  });
}

/** For parts of middling size, and small truncated ones: solves for L itself, and then Y = M V with M_ij = L_ij (C_i · B_j) b_j. */
export const pairRoute: Route = {
  forward(job, y) {
    const { size, stride, sizes, operands, space } = job;
    const overlap = overlaps(job);
    const mixing = space.floats('mixing', sizes.heads * size * size);
    for (let head = 0, to = 0; head < sizes.heads; head++) {
      const paths = solveIdentity(job, headResolvent(job, head));
      const inputs = headInputs(job, head);
      for (let at = 0; at < size * size;) {
        for (let j = 0; j < size; j++, at++) mixing[to++] = paths[at] * overlap[at] * inputs[j];
      }
    }
    addProducts(job, mixing, false, [operands.values, stride], [y, sizes.heads * sizes.headWidth]);
  },

  backward(job, dy, gradients) {
    const { size, stride, operands, space } = job;
    const { heads, headWidth } = job.sizes;
    const pairs = size * size;
    const overlap = overlaps(job);
    const dOverlap = space.floats('dOverlaps', pairs).fill(0, 0, pairs);
    const dPaths = space.doubles('dStates', pairs);
    const dInputs = space.doubles('dInputs', size);
    // First dM = dY Vᵀ; M takes its place entry by entry.
    const mixing = space.floats('mixing', heads * pairs);
    routines.matmul({
      batch: heads,
      m: size,
      n: size,
      k: headWidth,
      a: dy,
      strideA: heads * headWidth,
      batchStrideA: headWidth,
      b: operands.values,
      strideB: stride,
      batchStrideB: headWidth,
      transposeB: true,
      out: mixing,
    });

    for (let head = 0; head < heads; head++) {
      const resolvent = headResolvent(job, head);
      const paths = solveIdentity(job, resolvent);
      const inputs = headInputs(job, head);
      dInputs.fill(0, 0, size);
      for (let at = 0, to = head * pairs; at < pairs;) {
        for (let j = 0; j < size; j++, at++, to++) {
          const slope = mixing[to];
          const both = paths[at] * overlap[at];
          dPaths[at] = slope * inputs[j] * overlap[at];
          dOverlap[at] += slope * inputs[j] * paths[at];
          dInputs[j] += slope * both;
          mixing[to] = both * inputs[j];
        }
      }
      for (let j = 0; j < size; j++) gradients.inputs[j * heads + head] += dInputs[j];
      withLinkGradient(job, head, gradients, (dA) => {
        resolvent.pullBack(dPaths, paths, size, dA);
      });
    }
    addProducts(job, mixing, true, [dy, heads * headWidth], [gradients.values, stride]);
    addOverlapProduct(job, dOverlap, false, operands.keys, gradients.queries);
    addOverlapProduct(job, dOverlap, true, operands.queries, gradients.keys);
  },
};
