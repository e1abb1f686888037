import { Module, type Scalar, type Tensor2D } from '@orrery-ml/core';
import { addTo, joined, partsOf, range } from '../shared/arrays.js';
import { ExactBuffer } from '../shared/exact-buffer.js';
import { InducingPoints } from '../shared/inducing-points.js';
import { addChannel, channelOf, scalarOp } from '../shared/ops.js';
import { Positive } from '../shared/positive.js';
import { choosePoints, Whitening, type Note } from '../shared/whitening.js';
import { collapsedBound, inducingKl, miniBatchBound } from './bound.js';
import { Factors, groupsOf, inducingOf, layOut, type Natural } from './factors.js';
import { Predictor } from './predictor.js';
import type { Prior } from './prior.js';

export type BoundName = 'minibatch' | 'collapsed' | 'exact';

/** The covariates of encoded rows, and what they stand for. */
export interface Sample {
  readonly points: Float64Array;
  /** `[rows, 1]`: the points' last coordinate, if a gradient should reach it. */
  readonly lastAxis?: Tensor2D;
  /** All subjects over those that are here, c. */
  readonly scale: number;
  readonly note?: Note;
}

/** Above this share of a row's variance that the inducing points miss, the user is told. */
const POOR_COVER = 0.3;

/** L independent Gaussian processes with one formula, and the KL divergence of encoded rows from them. */
export class LatentProcess extends Module {
  /** `[L, hyperparameters]`: each term's scale, then its length if it has one. */
  readonly hypers: Positive;
  readonly inducing: InducingPoints;
  /** For each channel, q(v)'s `precision` and `shift`. */
  readonly natural: ExactBuffer;
  readonly #prior: Prior;
  readonly #latents: number;
  readonly #bound: BoundName;
  #aim: Float64Array | undefined;

  constructor(
    prior: Prior,
    { latents, inducing, bound }: { latents: number; inducing: number; bound: BoundName },
  ) {
    super();
    const capacity = prior.shared.terms.length > 0 ? inducing : 0;
    this.hypers = new Positive(range(latents).flatMap(() => prior.starts));
    this.inducing = new InducingPoints(capacity, prior.own.width);
    this.natural = new ExactBuffer(bound === 'minibatch' ? latents * capacity * (capacity + 1) : 0);
    this.#prior = prior;
    this.#latents = latents;
    this.#bound = bound;
  }

  /** Chooses the inducing points among these. */
  place(points: Float64Array, note?: Note): void {
    const { shared, starts } = this.#prior;
    const chosen = choosePoints(shared, new Float64Array(starts), points, this.inducing.capacity);
    this.inducing.write(chosen.points);
    if (chosen.unexplained > POOR_COVER)
      note?.(
        `The ${this.inducing.capacity} inducing points do not cover every level and range, so some get little effect. Raise inducing.`,
      );
  }

  /** The bound on the divergence, summed over the channels, for moments `[rows, 2L]`. */
  divergence(moments: Tensor2D, { points, lastAxis, scale, note }: Sample): Scalar {
    const [prior, latents] = [this.#prior, this.#latents];
    const { width } = prior.own;
    const inducing = this.inducing.read();
    const layout = layOut(
      prior,
      inducing,
      points,
      [...groupsOf(prior, points).values()],
      !lastAxis,
    );
    const within = layout.groups.map((group) => prior.shared.pairs(group.points));
    const pairs = prior.shared.pairs(inducing);
    const current = this.#bound === 'minibatch' ? this.#naturals() : undefined;
    return scalarOp('processKl', [moments, this.hypers.raw, lastAxis], ([encoded, raw, last]) => {
      const dMoments = new Float64Array(encoded.length);
      const dPoints = lastAxis && new Float64Array(points.length);
      const aims: Float64Array[] = [];
      let value = 0;
      const dHypers = this.#byChannel(raw).map((hypers, channel) => {
        const own = channelOf(encoded, latents, channel, layout.order);
        const factors = new Factors(
          prior,
          layout,
          new Whitening(prior.shared, hypers, pairs, { note }),
          note,
        );
        const q = current && inducingOf(current[channel], note);
        const bound = q
          ? miniBatchBound(factors, own, q, { within, dPoints })
          : collapsedBound(factors, own, { within, dPoints });
        value += scale * bound.value + (q ? inducingKl(q) : 0);
        addChannel(
          dMoments,
          [latents, channel],
          layout.order,
          { mean: bound.dMean, variance: bound.dVariance },
          scale,
        );
        const sums = q && factors.naturalSums(own.mean);
        if (sums) aims.push(sums.precision, sums.shift);
        return bound.dHypers;
      });
      this.#aim = joined(aims).map((sum) => scale * sum);
      const dLast = new Float64Array(last.length);
      if (dPoints)
        layout.order.forEach((row, i) => (dLast[row] = scale * dPoints[(i + 1) * width - 1]));
      const dRaw = this.hypers.gradient(
        raw,
        joined(dHypers).map((slope) => scale * slope),
      );
      return { value, gradients: [dMoments, dRaw, dLast] };
    });
  }

  /** Moves q(v) this share of the way to the best one for the last batch. */
  naturalStep(size: number): void {
    if (!this.#aim) return;
    const kept = this.natural
      .read()
      .subarray(0, this.#aim.length)
      .map((value) => (1 - size) * value);
    this.natural.write(addTo(kept, this.#aim, size));
    this.#aim = undefined;
  }

  /** @param evidence - Points, and their moments `[rows, 2L]`. */
  given(evidence: { points: Float64Array; values: Float64Array }, note?: Note): Predictor {
    return new Predictor(this.#prior, this.#byChannel(), this.inducing.read(), evidence, { note });
  }

  #byChannel(raw?: Float64Array): Float64Array[] {
    return partsOf(this.hypers.values(raw), this.#latents);
  }

  #naturals(): Natural[] {
    const [values, { size }] = [this.natural.read(), this.inducing];
    return range(this.#latents).map((channel) => {
      const start = channel * size * (size + 1);
      return {
        precision: values.subarray(start, start + size * size),
        shift: values.subarray(start + size * size, start + size * (size + 1)),
      };
    });
  }
}
