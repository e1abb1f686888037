// The Kalman filter and the Rauch-Tung-Striebel smoother of one channel, at R places.
import type { Rng } from '@orrery-ml/core';
import { jitteredCholesky } from '@orrery-ml/math';
import { addDiagonal } from '../common/arrays.js';
import type { Channel } from '../common/ops.js';
import { logNormal } from '../common/special.js';
import type { StateSpace } from './state-space.js';
import { Workspace } from './workspace.js';

/** The prior: the kernel `variance · spatial ⊗ k_t`. */
export interface Process {
  readonly space: StateSpace;
  readonly length: number;
  readonly variance: number;
  /** `[R, R]` */
  readonly spatial: Float64Array;
}

/** Normal observations ỹ with variances V, each of one place at one step. They are in order of step. */
export interface Sites extends Channel {
  readonly steps: readonly number[];
  readonly places: readonly number[];
}

/** Lets a path be drawn through steps so close that their noise rounds to below 0. */
const PATH_JITTER = 1e-12;

/** Where each series starts in the workspace. All but the first have an entry for each step or site. */
export interface Layout {
  readonly stationary: number;
  /** A, which leads to this step from the one before. */
  readonly transitions: number;
  readonly predicted: number;
  readonly predictedMeans: number;
  readonly inverses: number;
  readonly filtered: number;
  readonly filteredMeans: number;
  readonly gains: number;
  readonly smoothed: number;
  readonly smoothedMeans: number;
  /** For each site: its column of the covariance, before its update. */
  readonly columns: number;
  /** Two matrices and a vector to spare. */
  readonly first: number;
  readonly second: number;
  readonly vector: number;
}

/** What the backward sweep takes from the workspace: matrices, and vectors. */
const [SPARE_MATRICES, SPARE_VECTORS] = [12, 8];

/** The posterior at distinct, rising times, in O(T·R³d³). The state at a step is `[R, d]`. */
export class Smoother {
  readonly work: Workspace;
  readonly at: Layout;
  readonly places: number;
  /** For each site: the variance S and the residual r of its update. */
  readonly innovations: Channel;
  /** The log marginal likelihood of the sites. */
  logEvidence = 0;

  constructor(
    readonly process: Process,
    readonly times: readonly number[],
    readonly sites: Sites,
  ) {
    const [steps, count] = [times.length, sites.steps.length];
    this.places = Math.sqrt(process.spatial.length);
    const n = this.places * process.space.order;
    const work = new Workspace(
      n,
      n * (n * (6 * steps + SPARE_MATRICES) + 3 * steps + count + SPARE_VECTORS),
    );
    this.work = work;
    this.at = {
      stationary: work.matrices(),
      transitions: work.matrices(steps),
      predicted: work.matrices(steps),
      predictedMeans: work.vectors(steps),
      inverses: work.matrices(steps),
      filtered: work.matrices(steps),
      filteredMeans: work.vectors(steps),
      gains: work.matrices(steps),
      smoothed: work.matrices(steps),
      smoothedMeans: work.vectors(steps),
      columns: work.vectors(count),
      first: work.matrices(),
      second: work.matrices(),
      vector: work.vectors(),
    };
    this.innovations = { mean: new Float64Array(count), variance: new Float64Array(count) };
    this.#fillPrior();
    this.#filter();
    this.#smooth();
  }

  mean(step: number, place: number): number {
    return this.work.data[
      this.at.smoothedMeans + step * this.work.n + place * this.process.space.order
    ];
  }

  covariance(step: number, a: number, b: number): number {
    const { n, data } = this.work;
    return data[this.at.smoothed + step * n * n + (a * n + b) * this.process.space.order];
  }

  /** τ, from the step before to this one. */
  scaledGap(step: number): number {
    const { space, length } = this.process;
    return (space.rate * (this.times[step] - this.times[step - 1])) / length;
  }

  /** One joint draw of the values, `[T, R]`: the last state, and then each given the next. */
  path(rng: Rng): Float64Array {
    const { work, at, places, times } = this;
    const { n } = work;
    const values = new Float64Array(times.length * places);
    let state = new Float64Array(n);
    for (let t = times.length - 1; t >= 0; t--) {
      const [here, next] = [t * n * n, (t + 1) * n * n];
      const mean = work.view(at.filteredMeans + t * n, n).slice();
      work.copy(at.second, at.filtered + here);
      if (t + 1 < times.length) {
        for (let i = 0; i < n; i++)
          for (let k = 0; k < n; k++)
            mean[i] +=
              work.data[at.gains + here + i * n + k] *
              (state[k] - work.data[at.predictedMeans + (t + 1) * n + k]);
        work.multiply(at.first, at.gains + here, at.predicted + next);
        work.multiply(at.second, at.first, at.gains + here, 'right');
        work.add(at.second, at.filtered + here, at.second, -1);
      }
      const covariance = addDiagonal(work.view(at.second), n, PATH_JITTER * this.process.variance);
      const factor = jitteredCholesky(covariance, n, {
        name: 'The covariance of a step of a path',
      });
      const noise = mean.map(() => rng.normal());
      state = mean.map((centre, i) =>
        noise.reduce((sum, draw, k) => sum + factor[i * n + k] * draw, centre),
      );
      for (let place = 0; place < places; place++)
        values[t * places + place] = state[place * this.process.space.order];
    }
    return values;
  }

  /** P∞ = variance · spatial ⊗ P, and each A = I ⊗ exp(τF). */
  #fillPrior(): void {
    const { at, places } = this;
    const { n, data } = this.work;
    const { space, variance, spatial } = this.process;
    const d = space.order;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const between = spatial[Math.floor(i / d) * places + Math.floor(j / d)];
        data[at.stationary + i * n + j] =
          variance * between * space.stationary[(i % d) * d + (j % d)];
      }
    }
    const block = new Float64Array(d * d);
    for (let t = 1; t < this.times.length; t++) {
      space.transition(this.scaledGap(t), block);
      for (let i = 0; i < n; i++)
        for (let j = 0; j < d; j++)
          data[at.transitions + t * n * n + i * n + i - (i % d) + j] = block[(i % d) * d + j];
    }
  }

  #filter(): void {
    const { work, at, sites, innovations } = this;
    const { n, data } = work;
    for (let t = 0, site = 0; t < this.times.length; t++) {
      const here = t * n * n;
      const mean = at.filteredMeans + t * n;
      const covariance = at.filtered + here;
      work.copy(at.predicted + here, at.stationary);
      if (t > 0) {
        // P⁻ = P∞ + A(P - P∞)Aᵀ
        work.apply(at.predictedMeans + t * n, at.transitions + here, mean - n);
        work.add(at.first, covariance - n * n, at.stationary, -1);
        work.multiply(at.second, at.transitions + here, at.first);
        work.multiply(at.predicted + here, at.second, at.transitions + here, 'right', 1);
        work.symmetrize(at.predicted + here);
      }
      work.copy(mean, at.predictedMeans + t * n, n);
      work.copy(covariance, at.predicted + here);
      for (; site < sites.steps.length && sites.steps[site] === t; site++) {
        const i = sites.places[site] * this.process.space.order;
        const column = at.columns + site * n;
        work.copy(column, covariance + i * n, n);
        const spread = (innovations.variance[site] = data[column + i] + sites.variance[site]);
        const residual = (innovations.mean[site] = sites.mean[site] - data[mean + i]);
        work.add(mean, mean, column, residual / spread, n);
        work.addOuter(covariance, column, column, -1 / spread);
        this.logEvidence += logNormal(residual, spread);
      }
    }
  }

  #smooth(): void {
    const { work, at } = this;
    const { n } = work;
    for (let t = this.times.length - 1; t >= 0; t--) {
      const here = t * n * n;
      const next = here + n * n;
      work.copy(at.smoothedMeans + t * n, at.filteredMeans + t * n, n);
      work.copy(at.smoothed + here, at.filtered + here);
      if (t === this.times.length - 1) continue;
      // G = P·Aᵀ·(P⁻)⁻¹
      work.invert(at.inverses + next, at.predicted + next);
      work.multiply(at.first, at.filtered + here, at.transitions + next, 'right');
      work.multiply(at.gains + here, at.first, at.inverses + next);
      work.add(at.vector, at.smoothedMeans + (t + 1) * n, at.predictedMeans + (t + 1) * n, -1, n);
      work.apply(at.smoothedMeans + t * n, at.gains + here, at.vector);
      work.add(at.first, at.smoothed + next, at.predicted + next, -1);
      work.multiply(at.second, at.gains + here, at.first);
      work.multiply(at.smoothed + here, at.second, at.gains + here, 'right', 1);
      work.symmetrize(at.smoothed + here);
    }
  }
}
