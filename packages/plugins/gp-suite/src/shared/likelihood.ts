import { customOp, Module, OrreryError, tf } from '@orrery-ml/core';
import type {
  ColumnSummary,
  Rng,
  Scalar,
  TableRow,
  TableSignature,
  Tensor2D,
} from '@orrery-ml/core';
import { countLogDensity, countQuantile, drawPoisson } from './counts.js';
import { gaussianLoss, generalLoss, squaredLoss, type Residuals } from './losses.js';
import type { LikelihoodOptions } from './options.js';
import { Positive } from './positive.js';
import { byQuadrature, type Expectation } from './quadrature.js';
import { LOG_TWO_PI, logGamma, logNormal, sigmoid, softplus } from './special.js';

/** What differs from model to model. */
export interface LikelihoodSettings extends Omit<LikelihoodOptions, 'draws'> {
  /** The noise variance at the start. @defaultValue 1 */
  readonly startNoise?: number;
  /** @defaultValue e⁻⁸ */
  readonly leastNoise?: number;
  /** Trains on each row's mean squared error, and takes the noise from the residuals. */
  readonly squared?: boolean;
  /** Whether f is measured from the column's mean even where it is not standardised. */
  readonly centred?: boolean;
}

/** A mean and a variance for each cell, `[rows, targets]`. */
export interface Moments {
  readonly mean: Float64Array;
  readonly variance: Float64Array;
}

/** A decoder's output f, which may itself be uncertain. */
export interface Decoded {
  readonly mean: Float64Array;
  readonly variance?: Float64Array;
}

/** Past this logarithm of a rate, its exponential goes on as a line. */
const STEEPEST = 30;
const RESIDUAL_DECAY = 0.95;

/**
 * How measurements arise from a decoder's output f: as `centre + unit·(f + noise)`, as Bernoulli with
 * the logit `centre + f`, or as Poisson with that log rate. Gaps take no part in anything.
 */
export class Likelihood extends Module {
  readonly noise: Positive | undefined;
  readonly type: LikelihoodOptions['likelihood'];
  /** Whether f itself should stay between 0 and 1, as for pixels. */
  readonly isBounded: boolean;
  readonly #targets: readonly ColumnSummary[];
  readonly #centres: Float64Array;
  readonly #units: Float64Array;
  readonly #isStandard: boolean;
  readonly #leastNoise: number;
  readonly #isSquared: boolean;
  #residuals: Residuals | undefined;

  constructor(
    settings: LikelihoodSettings,
    { targets, grid }: Pick<TableSignature, 'targets' | 'grid'>,
  ) {
    super();
    const { likelihood, noise = grid ? 'shared' : 'column', standardize = !grid } = settings;
    const {
      startNoise = 1,
      leastNoise = Math.exp(-8),
      squared = false,
      centred = false,
    } = settings;
    const isGaussian = likelihood === 'gaussian';
    this.type = likelihood;
    this.#targets = targets;
    this.#isStandard = isGaussian ? standardize : likelihood === 'poisson';
    this.#leastNoise = leastNoise;
    this.#isSquared = squared;
    this.isBounded =
      isGaussian && !!grid && !standardize && targets.every(({ min, max }) => min >= 0 && max <= 1);
    this.#units = new Float64Array(
      targets.map(({ deviation }) => (isGaussian && standardize && deviation) || 1),
    );
    this.#centres = new Float64Array(
      targets.map(({ mean, count }) => {
        const least = 0.5 / (count + 1);
        if (isGaussian) return standardize || centred ? mean : 0;
        if (likelihood === 'poisson') return Math.log(Math.max(mean, least));
        return centred ? Math.log((mean + least) / (1 - mean + least)) : 0;
      }),
    );
    const starts = new Array<number>(noise === 'shared' ? 1 : targets.length).fill(startNoise);
    this.noise = isGaussian ? new Positive(starts, !squared) : undefined;
  }

  get width(): number {
    return this.#targets.length;
  }

  /** Refuses a value that this likelihood cannot have made. */
  check(rows: readonly TableRow[]): void {
    if (this.type === 'gaussian') return;
    const isCounts = this.type === 'poisson';
    for (const { targets, missing } of rows) {
      const column = targets.findIndex(
        (y, i) => !missing[i] && (y < 0 || (isCounts ? !Number.isInteger(y) : y > 1)),
      );
      if (column < 0) continue;
      throw new OrreryError(
        'data',
        `The target "${this.#targets[column].name}" holds ${targets[column]}, but the ${this.type} likelihood needs ` +
          `${isCounts ? 'whole numbers of 0 or more' : 'values from 0 to 1'}. Mend it, or choose another likelihood.`,
      );
    }
  }

  /** The rows as an encoder sees them, `[rows, targets]`, with 0 in the gaps. */
  filled(rows: readonly TableRow[]): Float32Array {
    const { width } = this;
    const values = new Float32Array(rows.length * width);
    rows.forEach(({ targets, missing }, row) => {
      for (let i = 0; i < width; i++)
        if (!missing[i]) values[row * width + i] = this.seen(targets[i], i);
    });
    return values;
  }

  /** One value as an encoder sees it. */
  seen(y: number, column: number): number {
    if (!this.#isStandard) return this.type === 'gaussian' ? y - this.#centres[column] : y;
    const { mean, deviation } = this.#targets[column];
    return (y - mean) / (deviation || 1);
  }

  inputs(rows: readonly TableRow[]): Tensor2D {
    return tf.tensor2d(this.filled(rows), [rows.length, this.width]);
  }

  /** `[targets]`, in the units of f. Empty unless the likelihood is Gaussian. */
  noiseVariances(raw?: Float64Array): Float64Array {
    const values = this.noise?.values(raw) ?? [];
    const length = this.noise ? this.width : 0;
    return new Float64Array(length).map((_, i) => this.#leastNoise + values[i % values.length]);
  }

  /** The backward rule of {@link noiseVariances}. */
  noiseGradient(raw: Float64Array, dVariances: Float64Array): Float64Array | undefined {
    const folded = new Float64Array(raw.length);
    dVariances.forEach((slope, i) => (folded[i % raw.length] += slope));
    return this.noise?.gradient(raw, folded);
  }

  /** For a cell whose f is N(mean, variance). */
  expectation(
    y: number,
    column: number,
    mean: number,
    variance: number,
    noise: number,
  ): Expectation {
    if (this.type === 'gaussian') {
      const gap = (y - this.#centres[column]) / this.#units[column] - mean;
      const ratio = (gap * gap + variance) / noise;
      const value = -(LOG_TWO_PI + Math.log(noise) + ratio) / 2;
      return {
        value,
        dMean: gap / noise,
        dVariance: -0.5 / noise,
        dNoise: (ratio - 1) / (2 * noise),
      };
    }
    const f = mean + this.#centres[column];
    if (this.type === 'bernoulli') {
      const density = (logit: number): [number, number] => [
        y * logit - softplus(logit),
        y - sigmoid(logit),
      ];
      if (variance > 0) return byQuadrature(density, f, variance);
      const [value, dMean] = density(f);
      return { value, dMean, dVariance: 0, dNoise: 0 };
    }
    const rate = Math.exp(Math.min(f + variance / 2, STEEPEST));
    const value = y * f - rate * Math.max(1, f + variance / 2 - STEEPEST + 1) - logGamma(y + 1);
    return { value, dMean: y - rate, dVariance: -rate / 2, dNoise: 0 };
  }

  /** The negative log likelihood of the rows' values, summed, for f `[rows, targets]`. */
  loss(f: Tensor2D, rows: readonly TableRow[]): Scalar {
    return customOp('likelihood', [f, this.noise?.raw], ([outputs, given], memory) => {
      const raw = new Float64Array(given ?? []);
      const slopes = memory.zeros(outputs.length);
      const dNoise = new Float64Array(this.noise ? this.width : 0);
      const cells = { outputs, rows, slopes, centres: this.#centres, units: this.#units };
      let value: number;
      if (this.#isSquared)
        ({ value, residuals: this.#residuals } = squaredLoss(cells, this.noise?.raw.size));
      else if (this.noise) value = gaussianLoss(cells, this.noiseVariances(raw), dNoise);
      else
        value = generalLoss(cells, (y, column, output) =>
          this.expectation(y, column, output, 0, 0),
        );
      return {
        values: Float32Array.of(value),
        shape: [],
        backward: ([dy], scratch) => {
          const dOutputs = scratch.empty(slopes.length);
          for (let at = 0; at < slopes.length; at++) dOutputs[at] = dy * slopes[at];
          const dRaw = this.noiseGradient(raw, dNoise)?.map((slope) => dy * slope);
          return [dOutputs, dRaw && new Float32Array(dRaw)];
        },
      };
    });
  }

  /** Under the squared loss, moves the noise towards the last batch's residuals. */
  followResiduals(): void {
    if (!this.noise || !this.#residuals) return;
    const { sums, counts } = this.#residuals;
    const blended = (old: number, i: number): number =>
      counts[i] === 0 ? old : RESIDUAL_DECAY * old + ((1 - RESIDUAL_DECAY) * sums[i]) / counts[i];
    this.noise.set(this.noise.values().map(blended));
    this.#residuals = undefined;
  }

  /** Of the measurements, in original units. */
  moments(f: Decoded): Moments {
    const { width } = this;
    const noise = this.noiseVariances();
    const [mean, variance] = [new Float64Array(f.mean.length), new Float64Array(f.mean.length)];
    for (let at = 0; at < mean.length; at++) {
      const column = at % width;
      const centre = this.#centres[column] + this.#units[column] * f.mean[at];
      const spread = f.variance?.[at] ?? 0;
      if (this.type === 'gaussian') {
        mean[at] = centre;
        variance[at] = this.#units[column] ** 2 * (spread + noise[column]);
      } else if (this.type === 'bernoulli') {
        mean[at] =
          spread > 0 ? byQuadrature((x) => [sigmoid(x), 0], centre, spread).value : sigmoid(centre);
        variance[at] = mean[at] * (1 - mean[at]);
      } else {
        mean[at] = Math.exp(Math.min(centre + spread / 2, STEEPEST));
        variance[at] = mean[at] + mean[at] ** 2 * Math.expm1(Math.min(spread, STEEPEST));
      }
    }
    return { mean, variance };
  }

  /** Of a measurement with these moments. `score` is the normal quantile of `probability`. */
  quantile(mean: number, variance: number, probability: number, score: number): number {
    if (this.type === 'gaussian') return mean + score * Math.sqrt(variance);
    if (this.type === 'bernoulli') return probability > 1 - mean ? 1 : 0;
    return countQuantile(mean, variance, probability, score);
  }

  /** Of a measurement with these moments. */
  logDensity(y: number, mean: number, variance: number): number {
    if (this.type === 'gaussian') return logNormal(y - mean, variance);
    if (this.type === 'poisson') return countLogDensity(y, mean, variance);
    const share = Math.min(Math.max(mean, 1e-15), 1 - 1e-15);
    return y * Math.log(share) + (1 - y) * Math.log1p(-share);
  }

  draw(f: Decoded, rng: Rng): Float64Array {
    const { variance: spread } = f;
    const exact = spread
      ? f.mean.map((mean, at) => rng.normal(mean, Math.sqrt(spread[at])))
      : f.mean;
    const { mean, variance } = this.moments({ mean: exact });
    return mean.map((centre, at) => {
      if (this.type === 'gaussian') return rng.normal(centre, Math.sqrt(variance[at]));
      return this.type === 'bernoulli' ? Number(rng.uniform() < centre) : drawPoisson(centre, rng);
    });
  }
}
