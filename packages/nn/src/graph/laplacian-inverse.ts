import { Rng } from '@orrery-ml/core';
import type { Neighbors } from './distinct-neighbors.js';

/** Up to this degree a node is eliminated exactly, so chains and trees get their true inverse. */
const MAX_EXACT_DEGREE = 4;

type Link = [node: number, weight: number];

/** L ≈ (I - C) diag(pivots) (I - C)ᵀ, with the columns of C in the order of elimination. */
interface Factor {
  readonly order: number[];
  readonly pivots: number[];
  readonly offsets: number[];
  readonly rows: number[];
  readonly shares: number[];
}

/**
 * Eliminating a node joins all pairs of its neighbours, with weights w_i w_j / total. Past a small
 * degree, a random tree with that expectation stands in for the clique, so that the graph does not
 * fill in ("Approximate Gaussian Elimination for Laplacians: Fast, Sparse, and Simple").
 */
function joinNeighbors(
  star: Link[],
  total: number,
  join: (u: number, v: number, weight: number) => void,
  rng: Rng,
): void {
  if (star.length <= MAX_EXACT_DEGREE) {
    star.forEach(([u, weight], i) => {
      for (const [v, other] of star.slice(0, i)) join(u, v, (weight * other) / total);
    });
    return;
  }
  star.sort((a, b) => b[1] - a[1]);
  const before = [0]; // the weight of the heavier links
  for (let i = 1; i < star.length; i++) {
    before.push(before[i - 1] + star[i - 1][1]);
    const drawn = rng.uniform(0, before[i]);
    let [low, high] = [0, i];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (before[middle] <= drawn) low = middle;
      else high = middle;
    }
    join(star[i][0], star[low][0], (star[i][1] * before[i]) / total);
  }
}

/** Eliminates all nodes, each time one of the least degree. */
function factorize({ offsets, neighbors }: Neighbors): Factor {
  const rng = new Rng('elimination');
  const n = offsets.length - 1;
  const links = Array.from({ length: n }, (_, node) => {
    const row = neighbors.subarray(offsets[node], offsets[node + 1]);
    return new Map(Array.from(row, (other): Link => [other, 1]));
  });
  function join(u: number, v: number, weight: number): void {
    const sum = (links[u].get(v) ?? 0) + weight;
    links[u].set(v, sum);
    links[v].set(u, sum);
  }

  // A node is listed again whenever its degree changes; stale listings are skipped.
  const byDegree: (number[] | undefined)[] = [];
  let degree = 0;
  function list(node: number): void {
    (byDegree[links[node].size] ??= []).push(node);
    degree = Math.min(degree, links[node].size);
  }
  for (let node = 0; node < n; node++) list(node);

  const isGone = new Uint8Array(n);
  const factor: Factor = { order: [], pivots: [], offsets: [0], rows: [], shares: [] };
  while (factor.order.length < n) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    if (node === undefined || isGone[node] || links[node].size !== degree) continue;
    const star = [...links[node]];
    const total = star.reduce((sum, [, weight]) => sum + weight, 0);
    isGone[node] = 1;
    links[node].clear();
    for (const [other, weight] of star) {
      links[other].delete(node);
      factor.rows.push(other);
      factor.shares.push(weight / total);
    }
    factor.order.push(node);
    factor.pivots.push(total);
    factor.offsets.push(factor.rows.length);
    joinNeighbors(star, total, join, rng);
    for (const [other] of star) list(other);
  }
  return factor;
}

/**
 * A preconditioner for D - A, in about linear time and memory: it solves approximately for each
 * column of `x [N, width]`, in place and up to a constant.
 */
export function approximateInverse(graph: Neighbors): (x: Float64Array, width: number) => void {
  const { order, pivots, offsets, rows, shares } = factorize(graph);
  return (x, width) => {
    for (let step = 0; step < order.length; step++) {
      const own = order[step] * width;
      for (let entry = offsets[step]; entry < offsets[step + 1]; entry++) {
        const other = rows[entry] * width;
        const share = shares[entry];
        for (let j = 0; j < width; j++) x[other + j] += share * x[own + j];
      }
    }
    for (let step = order.length - 1; step >= 0; step--) {
      const own = order[step] * width;
      const inverse = pivots[step] > 0 ? 1 / pivots[step] : 0;
      for (let j = 0; j < width; j++) x[own + j] *= inverse;
      for (let entry = offsets[step]; entry < offsets[step + 1]; entry++) {
        const other = rows[entry] * width;
        const share = shares[entry];
        for (let j = 0; j < width; j++) x[own + j] += share * x[other + j];
      }
    }
  };
}
