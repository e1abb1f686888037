// One channel's KL divergence between the encoder's N(μ, diag w) and the prior.
import { matrixProduct } from '@orrery-ml/math';
import { addDiagonal, addTo, dot, rowDots, scaled, scaledRows, trace } from '../shared/arrays.js';
import type { Pairs } from '../shared/kernel.js';
import type { Channel } from '../shared/ops.js';
import { inducingOf, partOf, type Factors, type Inducing } from './factors.js';

export interface Bound {
  readonly value: number;
  readonly dMean: Float64Array;
  readonly dVariance: Float64Array;
  readonly dHypers: Float64Array;
}

export interface BoundOptions {
  /** Each group's pairs under K^A. */
  readonly within: readonly Pairs[];
  /** Receives the gradient of the layout's points. The groups must then not share blocks. */
  readonly dPoints?: Float64Array;
}

/** KL(N(m, H) ‖ N(0, I)) */
export function inducingKl({ mean, covariance, logDeterminant }: Inducing): number {
  return (trace(covariance, mean.length) + dot(mean, mean) - mean.length - logDeterminant) / 2;
}

/** What is still to be passed back through the kernels: the gradients of A and of each block. */
interface Pending {
  readonly dA: Float64Array;
  readonly dBlocks: readonly Float64Array[];
}

/**
 * Σ_p ½[tr(B⁻¹C) + log|B| - Σ log w - n], where C = rrᵀ + W + K^A + A(H - I)Aᵀ, at a fixed q(v).
 * Without inducing points and with all rows in one group, this is the exact divergence.
 */
function groupTerms(
  factors: Factors,
  { mean, variance }: Channel,
  q: Inducing,
  { within, dPoints }: BoundOptions,
): Bound & Pending {
  const { rows, size: m, blocks, layout, whitening, prior } = factors;
  const { a } = factors.whitened;
  const excess = addDiagonal(q.covariance.slice(), m, -1);
  const spread = matrixProduct(a, excess, [rows, m, m]);
  const residuals = factors.residuals(mean, q);
  const dHypers = new Float64Array(whitening.hypers.length);
  const dVariance = new Float64Array(rows);
  const sums = blocks.map(({ size }) => ({ count: 0, c: new Float64Array(size * size) }));
  const halves = blocks.map(({ inverse }) => scaled(inverse, 0.5));
  let value = 0;
  layout.groups.forEach((group, p) => {
    const { start, size: n, block } = group;
    const gram = prior.shared.evaluate(whitening.hypers, within[p]);
    const c = gram.values;
    matrixProduct(partOf(spread, group, m), partOf(a, group, m), [n, m, n], 'right', c);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) c[i * n + j] += residuals[start + i] * residuals[start + j];
      c[i * n + i] += variance[start + i];
      value -= (Math.log(variance[start + i]) + 1) / 2;
      dVariance[start + i] = halves[block][i * n + i] - 0.5 / variance[start + i];
    }
    value += dot(halves[block], c) + blocks[block].logDeterminant / 2;
    addTo(sums[block].c, c);
    sums[block].count++;
    const own = dPoints && partOf(dPoints, group, prior.own.width);
    gram.backward(halves[block], { hypers: dHypers, left: own, right: own });
  });
  const dMean = factors.solve(residuals, 1);
  // Ā = B⁻¹(A(H - I) - rmᵀ), and B̄ = ½(B⁻¹ - B⁻¹CB⁻¹).
  const dA = matrixProduct(factors.g, excess, [rows, m, m]);
  matrixProduct(dMean, scaled(q.mean, -1), [rows, 1, m], 'neither', dA);
  const dBlocks = blocks.map(({ size: n, inverse }, b) => {
    const inner = matrixProduct(sums[b].c, scaled(inverse, -0.5), [n, n, n]);
    return matrixProduct(inverse, inner, [n, n, n], 'neither', scaled(halves[b], sums[b].count));
  });
  return { value, dMean, dVariance, dHypers, dA, dBlocks };
}

function throughKernels(factors: Factors, terms: Bound & Pending, dPoints?: Float64Array): Bound {
  const { dHypers: hypers, dA, dBlocks } = terms;
  factors.whitened.backward(dA, { hypers, left: dPoints });
  factors.whitening.finish({ hypers });
  factors.blocks.forEach(({ gram }, b) => {
    const own = dPoints && partOf(dPoints, factors.layout.groups[b], factors.prior.own.width);
    gram.backward(dBlocks[b], { hypers, left: own, right: own });
  });
  return terms;
}

/** The groups' share of the mini-batch bound, Σ T_p, to which {@link inducingKl} is added once. */
export function miniBatchBound(
  factors: Factors,
  encoded: Channel,
  q: Inducing,
  options: BoundOptions,
): Bound {
  return throughKernels(factors, groupTerms(factors, encoded, q, options), options.dPoints);
}

/**
 * The collapsed bound. It is the mini-batch bound at its best q(v), where that has no slope in q,
 * less the gap ½ tr(H·GᵀWG).
 */
export function collapsedBound(factors: Factors, encoded: Channel, options: BoundOptions): Bound {
  const { rows, size: m, g, layout } = factors;
  const q = inducingOf(factors.naturalSums(encoded.mean));
  const terms = groupTerms(factors, encoded, q, options);
  const gh = matrixProduct(g, q.covariance, [rows, m, m]);
  const diagonal = rowDots(gh, g, rows);
  const wgh = scaledRows(gh, encoded.variance);
  const solved = factors.solve(wgh, m); // B⁻¹WGH
  const gt = matrixProduct(g, matrixProduct(gh, wgh, [m, rows, m], 'left'), [rows, m, m]);
  addTo(terms.dVariance, diagonal, -0.5);
  addTo(addTo(terms.dA, solved, -1), gt);
  addTo(solved, gt, -0.5);
  for (const group of layout.groups) {
    const [left, right] = [partOf(solved, group, m), partOf(g, group, m)];
    matrixProduct(left, right, [group.size, m, group.size], 'right', terms.dBlocks[group.block]);
  }
  const value = terms.value + inducingKl(q) - dot(diagonal, encoded.variance) / 2;
  return throughKernels(factors, { ...terms, value }, options.dPoints);
}
