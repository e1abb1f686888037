import { customOp, Module, OrreryError } from '@orrery-ml/core';
import type {
  ColumnSummary,
  Rng,
  Scalar,
  TableRow,
  TableSignature,
  Tensor2D,
} from '@orrery-ml/core';
import { countLogDensity, countQuantile, drawPoisson } from './counts.js';
import { bernoulliLoss, gaussianLoss, generalLoss, squaredLoss, type Residuals } from './losses.js';
import { times } from './ops.js';
import type { LikelihoodOptions } from './options.js';
import { Positive } from './positive.js';
import { byQuadrature, type Expectation } from './quadrature.js';
import { scratch, withScratch } from './scratch.js';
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

/** A mean and a variance for each cell. */
export interface Moments {
  /** `[rows, targets]` */
  readonly mean: Float64Array;
  /** `[rows, targets]` */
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
  /** An encoder sees (y - shift) · gain. */
  readonly #shifts: Float64Array;
  readonly #gains: Float64Array;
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
    const isStandard = isGaussian ? standardize : likelihood === 'poisson';
    this.#shifts = Float64Array.from(targets, ({ mean }) =>
      isStandard || (isGaussian && centred) ? mean : 0,
    );
    this.#gains = Float64Array.from(
      targets,
      ({ deviation }) => 1 / ((isStandard && deviation) || 1),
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
  filled(
    rows: readonly TableRow[],
    values: Float32Array = new Float32Array(rows.length * this.width),
  ): Float32Array {
    const { width } = this;
    const [shifts, gains] = [this.#shifts, this.#gains];
    for (let row = 0, at = 0; row < rows.length; row++) {
      const { targets, missing } = rows[row];
      for (let i = 0; i < width; i++, at++)
        values[at] = (1 - missing[i]) * (targets[i] - shifts[i]) * gains[i];
    }
    return values;
  }

  /** One value as an encoder sees it. */
  seen(y: number, column: number): number {
    return (y - this.#shifts[column]) * this.#gains[column];
  }

  inputs(rows: readonly TableRow[]): Tensor2D {
    return customOp('inputs', [], (_, memory) => ({
      values: this.filled(rows, memory.empty(rows.length * this.width)),
      shape: [rows.length, this.width],
      backward: () => [],
    }));
  }

  /** `[targets]`, in the units of f. Empty unless the likelihood is Gaussian. */
  noiseVariances(raw?: Float64Array): Float64Array {
    const values = this.noise?.values(raw) ?? [];
    const variances = scratch(this.noise ? this.width : 0);
    for (let i = 0; i < variances.length; i++)
      variances[i] = this.#leastNoise + values[i % values.length];
    return variances;
  }

  /** The backward rule of {@link noiseVariances}. */
  noiseGradient(raw: Float64Array, dVariances: Float64Array): Float64Array | undefined {
    const folded = scratch(raw.length);
    for (let i = 0; i < dVariances.length; i++) folded[i % raw.length] += dVariances[i];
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
      const [slopes, dRaw] = [memory.zeros(outputs.length), memory.zeros(given?.length ?? 0)];
      const cells = { outputs, rows, slopes, centres: this.#centres, units: this.#units };
      const value = withScratch(() => {
        if (this.#isSquared) {
          const squared = squaredLoss(cells, given?.length);
          this.#residuals = squared.residuals;
          return squared.value;
        }
        if (this.type === 'bernoulli') return bernoulliLoss(cells, memory);
        if (!given)
          return generalLoss(cells, (y, column, output) =>
            this.expectation(y, column, output, 0, 0),
          );
        const [raw, dNoise] = [scratch(given.length), scratch(this.width)];
        raw.set(given);
        const loss = gaussianLoss(cells, this.noiseVariances(raw), dNoise);
        dRaw.set(this.noiseGradient(raw, dNoise) ?? []);
        return loss;
      });
      return {
        values: memory.empty(1).fill(value),
        shape: [],
        backward: ([dy], room) => [times(slopes, dy, room), given && times(dRaw, dy, room)],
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
