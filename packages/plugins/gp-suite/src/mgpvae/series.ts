// One series: its rows on a grid of steps and places, and one channel's posterior there.
import type { Rng } from '@orrery-ml/core';
import {
  choleskyGradient,
  choleskySolve,
  jitteredCholesky,
  solveTriangular,
} from '@orrery-ml/math';
import { addDiagonal, addTo, dot, groupBy, pick, range, rowsOf } from '../common/arrays.js';
import { Kernel, type Gram } from '../common/kernel.js';
import type { Channel } from '../common/ops.js';
import { byCoordinates } from '../common/rows.js';
import { logNormal } from '../common/special.js';
import type { Note } from '../common/whitening.js';
import { smootherGradients } from './smoother-gradient.js';
import { Smoother, type Process } from './smoother.js';

const SPATIAL_JITTER = 1e-8;
const ONE = Float64Array.of(1);

/** Where a series lies. Its first `sites` rows are evidence, and the others are asked about. */
export interface SeriesRows {
  readonly times: ArrayLike<number>;
  readonly sites: number;
  /** With places: `[rows, width]`, standardised; and the spatial kernel's length. */
  readonly space?: {
    readonly points: Float64Array;
    readonly width: number;
    readonly length: number;
    readonly isWhitened: boolean;
  };
}

/** A row's latent is Σ weights · (the values at its step), plus an independent rest. */
interface Loading {
  readonly weights: Float64Array;
  /** As a share of the prior variance. */
  readonly rest: number;
}

/** What is the same in every channel. */
export class Grid {
  readonly times: number[];
  /** For each row. A place without any site is -1. */
  readonly steps: number[];
  readonly places: number[];
  /** The sites, in order of step. */
  readonly order: number[];
  /** R */
  readonly size: number;
  readonly spatial: Float64Array;
  /** C, with CCᵀ the spatial covariance, if the sites are attached to independent chains u with z = Cu. */
  readonly mixing: Float64Array | undefined;
  readonly #gram: Gram | undefined;
  readonly #newPlace: ((row: number) => Loading) | undefined;

  constructor({ times, sites, space }: SeriesRows, note?: Note) {
    const rows = range(times.length);
    this.times = [...new Set(Array.from(times))].sort((a, b) => a - b);
    const stepAt = new Map(this.times.map((time, step) => [time, step]));
    this.steps = rows.map((row) => stepAt.get(times[row]) ?? 0);
    this.order = range(sites).sort((a, b) => this.steps[a] - this.steps[b]);
    this.places = rows.map(() => 0);
    [this.size, this.spatial] = [1, ONE];
    if (!space) return;

    const { points, width, length, isWhitened } = space;
    const keyOf = (row: number): string => rowsOf(points, width, [row]).join();
    const known = groupBy(range(sites).sort(byCoordinates(points, width)), keyOf);
    const placeAt = new Map([...known.keys()].map((key, place) => [key, place]));
    const distinct = rowsOf(
      points,
      width,
      [...known.values()].map(([first]) => first),
    );
    const smooth = {
      shape: 'matern32',
      axes: range(width),
      lengths: range(width).map(() => 0),
    } as const;
    const [kernel, hypers] = [
      new Kernel([{ gates: [], smooths: [smooth] }], width),
      Float64Array.of(length),
    ];
    const size = (this.size = known.size);
    this.places = rows.map((row) => placeAt.get(keyOf(row)) ?? -1);
    this.#gram = kernel.evaluate(hypers, kernel.pairs(distinct));
    this.spatial = addDiagonal(this.#gram.values, size, SPATIAL_JITTER);
    const factor = jitteredCholesky(this.spatial, size, {
      name: 'The covariance of the places',
      note,
    });
    this.mixing = isWhitened ? factor : undefined;
    this.#newPlace = (row) => {
      const cross = kernel.between(hypers, rowsOf(points, width, [row]), distinct);
      const whitened = solveTriangular(factor, size, cross);
      return {
        weights: isWhitened ? whitened : choleskySolve(factor, size, cross),
        rest: Math.max(0, 1 - dot(whitened, whitened)),
      };
    };
  }

  /** Nothing if the row's latent is just the value at its place. */
  loading(row: number): Loading | undefined {
    if (this.places[row] < 0) return this.#newPlace?.(row);
    return this.mixing && { weights: rowsOf(this.mixing, this.size, [this.places[row]]), rest: 0 };
  }

  /** The gradient of the spatial length, from that of `mixing` if there is one, or else of `spatial`. */
  lengthGradient(dMatrix: Float64Array): number {
    const hypers = new Float64Array(1);
    this.#gram?.backward(
      this.mixing ? choleskyGradient(this.mixing, this.size, dMatrix) : dMatrix,
      { hypers },
    );
    return hypers[0];
  }
}

/** q(z) ∝ p(z)·Π N(ỹ; z, V), for one channel of one series. */
export class SeriesPosterior {
  readonly #chains: { readonly smoother: Smoother; readonly rows: readonly number[] }[];

  /** @param sites - For the grid's first rows. */
  constructor(
    private readonly grid: Grid,
    private readonly process: Omit<Process, 'spatial'>,
    private readonly sites: Channel,
  ) {
    const { mixing, order, places, size, spatial } = grid;
    const byPlace = mixing && groupBy(order, (row) => places[row]);
    const chains = byPlace ? range(size).map((place) => byPlace.get(place) ?? []) : [order];
    this.#chains = chains.map((rows) => ({
      rows,
      smoother: new Smoother({ ...process, spatial: mixing ? ONE : spatial }, grid.times, {
        steps: pick(grid.steps, rows),
        places: rows.map((row) => (mixing ? 0 : places[row])),
        mean: rowsOf(sites.mean, 1, rows),
        variance: rowsOf(sites.variance, 1, rows),
      }),
    }));
  }

  get logEvidence(): number {
    return this.#chains.reduce((sum, { smoother }) => sum + smoother.logEvidence, 0);
  }

  /** KL(q ‖ p) = Σ E log N(ỹ; z, V) - log Z */
  divergence(): number {
    const { grid, sites } = this;
    let sum = -this.logEvidence;
    for (const row of grid.order) {
      const [step, place] = [grid.steps[row], grid.places[row]];
      const spread = this.#covariance(step, place, place) / (2 * sites.variance[row]);
      sum += logNormal(sites.mean[row] - this.#mean(step, place), sites.variance[row]) - spread;
    }
    return sum;
  }

  /** The mean and variance of the latent of each of these rows. */
  marginals(rows: readonly number[]): Channel {
    const { grid } = this;
    const [mean, variance] = [new Float64Array(rows.length), new Float64Array(rows.length)];
    rows.forEach((row, i) => {
      const [step, place, loading] = [grid.steps[row], grid.places[row], grid.loading(row)];
      mean[i] = loading ? 0 : this.#mean(step, place);
      variance[i] = loading
        ? this.process.variance * loading.rest
        : this.#covariance(step, place, place);
      loading?.weights.forEach((weight, a, weights) => {
        mean[i] += weight * this.#mean(step, a);
        for (let b = grid.mixing ? a : 0; b < (grid.mixing ? a + 1 : grid.size); b++)
          variance[i] += weight * weights[b] * this.#covariance(step, a, b);
      });
    });
    return { mean, variance };
  }

  /** One joint draw at these rows, and log p - log q there. */
  path(rows: readonly number[], rng: Rng): { values: number[]; logRatio: number } {
    const { grid, sites } = this;
    const paths = this.#chains.map(({ smoother }) => smoother.path(rng));
    const valueAt = (row: number, place: number): number =>
      grid.mixing ? paths[place][grid.steps[row]] : paths[0][grid.steps[row] * grid.size + place];
    const values = rows.map((row) => {
      const loading = grid.loading(row);
      if (!loading) return valueAt(row, grid.places[row]);
      const rest = rng.normal(0, Math.sqrt(this.process.variance * loading.rest));
      return loading.weights.reduce(
        (sum, weight, place) => sum + weight * valueAt(row, place),
        rest,
      );
    });
    const logRatio = grid.order.reduce(
      (sum, row) =>
        sum - logNormal(sites.mean[row] - valueAt(row, grid.places[row]), sites.variance[row]),
      this.logEvidence,
    );
    return { values, logRatio };
  }

  /**
   * From the gradients of the sites' marginals and of the divergence. It can be called only once.
   * `spatial` is for {@link Grid.lengthGradient}.
   */
  backward(
    dMarginals: Channel,
    dDivergence: number,
  ): { sites: Channel; length: number; variance: number; spatial: Float64Array } {
    const { grid, sites } = this;
    const { size, mixing, times } = grid;
    const zeros = (length: number): Channel => ({
      mean: new Float64Array(length),
      variance: new Float64Array(length),
    });
    const dValues = this.#chains.map(({ smoother }) => zeros(times.length * smoother.places));
    const result = {
      sites: zeros(grid.order.length),
      length: 0,
      variance: 0,
      spatial: new Float64Array(size * size),
    };
    function add(step: number, place: number, dMean: number, dVariance: number): void {
      const own = dValues[mixing ? place : 0];
      own.mean[mixing ? step : step * size + place] += dMean;
      own.variance[mixing ? step : step * size + place] += dVariance;
    }
    for (const row of grid.order) {
      const [step, place, noise] = [grid.steps[row], grid.places[row], sites.variance[row]];
      const weight = (sites.mean[row] - this.#mean(step, place)) / noise;
      result.sites.mean[row] = -dDivergence * weight;
      result.sites.variance[row] =
        (dDivergence *
          (weight ** 2 + this.#covariance(step, place, place) / noise ** 2 - 1 / noise)) /
        2;
      add(step, place, dDivergence * weight, -dDivergence / (2 * noise));
      if (!mixing) add(step, place, dMarginals.mean[row], dMarginals.variance[row]);
      for (let other = 0; mixing && other <= place; other++) {
        const share = mixing[place * size + other];
        add(step, other, share * dMarginals.mean[row], share * share * dMarginals.variance[row]);
        result.spatial[place * size + other] +=
          dMarginals.mean[row] * this.#mean(step, other) +
          2 * share * dMarginals.variance[row] * this.#covariance(step, other, other);
      }
    }
    this.#chains.forEach(({ smoother, rows }, chain) => {
      const own = smootherGradients(smoother, dValues[chain], -dDivergence);
      rows.forEach((row, i) => {
        result.sites.mean[row] += own.sites.mean[i];
        result.sites.variance[row] += own.sites.variance[i];
      });
      result.length += own.length;
      result.variance += own.variance;
      if (!mixing) addTo(result.spatial, own.spatial);
    });
    return result;
  }

  #mean(step: number, place: number): number {
    return this.grid.mixing
      ? this.#chains[place].smoother.mean(step, 0)
      : this.#chains[0].smoother.mean(step, place);
  }

  /** In the whitened form, for `a === b` only. */
  #covariance(step: number, a: number, b: number): number {
    return this.grid.mixing
      ? this.#chains[a].smoother.covariance(step, 0, 0)
      : this.#chains[0].smoother.covariance(step, a, b);
  }
}
