// The backward rule of the smoother: its two sweeps in reverse, over the states that they stored.
import type { Channel } from '../common/ops.js';
import type { Smoother } from './smoother.js';

export interface SmootherGradients {
  readonly sites: Channel;
  readonly length: number;
  readonly variance: number;
  readonly spatial: Float64Array;
}

/** The gradients that the first sweep leaves for the second, each in a series that it has finished with. */
function adjointsOf({
  at,
}: Smoother): Record<'filtered' | 'filteredMeans' | 'predicted' | 'transitions', number> {
  return {
    filtered: at.smoothed,
    filteredMeans: at.smoothedMeans,
    predicted: at.inverses,
    transitions: at.gains,
  };
}

/**
 * Forwards in time. It leaves the gradients of the filtered state of each step, and of the predicted
 * state and the transition that follow it.
 */
function throughSmoothing(smoother: Smoother, dOutputs: Channel): void {
  const { work, at, places, times } = smoother;
  const { n, data } = work;
  const { order } = smoother.process.space;
  const d = adjointsOf(smoother);
  const [dMean, dCovariance, dGain, dNext] = [
    work.vectors(),
    work.matrices(),
    work.matrices(),
    work.matrices(),
  ];
  for (let t = 0; t < times.length; t++) {
    const here = t * n * n;
    const next = here + n * n;
    for (let place = 0; place < places; place++) {
      data[dMean + place * order] += dOutputs.mean[t * places + place];
      data[dCovariance + place * order * (n + 1)] += dOutputs.variance[t * places + place];
    }
    work.copy(d.filteredMeans + t * n, dMean, n);
    work.copy(d.filtered + here, dCovariance);
    if (t === times.length - 1) break;

    // With δ = μˢ - μ⁻ and E = Pˢ - P⁻ at the next step: Ḡ = μ̄δᵀ + 2·P̄GE, and Ē = GᵀP̄G.
    const gain = at.gains + here;
    work.multiply(at.first, dCovariance, gain);
    work.multiply(dNext, gain, at.first, 'left');
    work.add(at.second, at.smoothed + next, at.predicted + next, -1);
    work.multiply(dGain, at.first, at.second);
    work.add(dGain, dGain, dGain);
    work.add(at.vector, at.smoothedMeans + (t + 1) * n, at.predictedMeans + (t + 1) * n, -1, n);
    work.addOuter(dGain, dMean, at.vector);
    work.copy(at.vector, dMean, n);
    work.add(dMean, dMean, dMean, -1, n);
    work.apply(dMean, gain, at.vector, true);
    work.copy(at.predictedMeans + (t + 1) * n, dMean, n); // the gradient of μ⁻ is its negative
    work.copy(dCovariance, dNext);

    // G = X·(P⁻)⁻¹ with X = PAᵀ. `first` is X̄; the gradient of P⁻ is the negative of what is stored.
    work.multiply(at.first, dGain, at.inverses + next);
    work.multiply(dNext, gain, at.first, 'left', 1);
    work.symmetrize(dNext);
    work.copy(d.predicted + next, dNext);
    work.multiply(d.filtered + here, at.first, at.transitions + next, 'neither', 1);
    work.symmetrize(d.filtered + here);
    work.multiply(d.transitions + here, at.first, at.filtered + here, 'left');
  }
}

/** Takes the gradients of the state after a site's update to those before it. */
function throughUpdate(
  smoother: Smoother,
  site: number,
  [dMean, dCovariance]: readonly number[],
  dLogEvidence: number,
  dSites: Channel,
): void {
  const { work, at, innovations } = smoother;
  const { n, data } = work;
  const i = smoother.sites.places[site] * smoother.process.space.order;
  const column = at.columns + site * n;
  const spread = innovations.variance[site];
  const weight = innovations.mean[site] / spread;
  const dColumn = at.vector;
  for (let k = 0; k < n; k++) data[dColumn + k] = 0;
  work.apply(dColumn, dCovariance, column, false, -2 / spread);
  const along = work.dot(dMean, column) / spread;
  const dSpread =
    -along * weight -
    work.dot(dColumn, column) / (2 * spread) +
    (dLogEvidence * (weight * weight - 1 / spread)) / 2;
  const dResidual = along - dLogEvidence * weight;
  work.add(dColumn, dColumn, dMean, weight, n);
  data[dColumn + i] += dSpread;
  data[dMean + i] -= dResidual;
  for (let k = 0; k < n; k++) {
    data[dCovariance + i * n + k] += data[dColumn + k] / 2;
    data[dCovariance + k * n + i] += data[dColumn + k] / 2;
  }
  dSites.mean[site] = dResidual;
  dSites.variance[site] = dSpread;
}

/**
 * In O(T), from the gradients of the smoothed means and variances `[T, R]` and of the log evidence.
 * It works in the smoother's own memory, which is of no use afterwards.
 */
export function smootherGradients(
  smoother: Smoother,
  dOutputs: Channel,
  dLogEvidence: number,
): SmootherGradients {
  const { work, at, places, times, sites } = smoother;
  const { n, data } = work;
  const { space, length, variance, spatial } = smoother.process;
  const { order } = space;
  const d = adjointsOf(smoother);
  throughSmoothing(smoother, dOutputs);

  const dStationary = work.matrices();
  const dSites = {
    mean: new Float64Array(sites.mean.length),
    variance: new Float64Array(sites.mean.length),
  };
  const slopes = new Float64Array(order * order);
  let dLength = 0;
  for (let t = times.length - 1, site = sites.steps.length - 1; t >= 0; t--) {
    const here = t * n * n;
    const before = here - n * n;
    const dMean = d.filteredMeans + t * n;
    const dCovariance = d.filtered + here;
    for (; site >= 0 && sites.steps[site] === t; site--)
      throughUpdate(smoother, site, [dMean, dCovariance], dLogEvidence, dSites);
    if (t > 0) {
      work.add(dMean, dMean, at.predictedMeans + t * n, -1, n);
      work.add(dCovariance, dCovariance, d.predicted + here, -1);
    }
    work.add(dStationary, dStationary, dCovariance);
    if (t === 0) break;

    // With D = P - P∞ at the step before: Ā = μ̄μᵀ + 2·P̄AD, and D̄ = AᵀP̄A.
    const transition = at.transitions + here;
    const dTransition = d.transitions + before;
    work.addOuter(dTransition, dMean, at.filteredMeans + (t - 1) * n);
    work.apply(dMean - n, transition, dMean, true);
    work.multiply(at.first, dCovariance, transition);
    work.add(at.second, at.filtered + before, at.stationary, -1);
    work.add(at.second, at.second, at.second);
    work.multiply(dTransition, at.first, at.second, 'neither', 1);
    work.multiply(at.second, transition, at.first, 'left');
    work.add(d.filtered + before, d.filtered + before, at.second);
    work.add(dStationary, dStationary, at.second, -1);

    const tau = smoother.scaledGap(t);
    space.transition(tau, slopes, true);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < order; j++)
        dLength -=
          (data[dTransition + i * n + i - (i % order) + j] *
            slopes[(i % order) * order + j] *
            tau) /
          length;
  }

  const dSpatial = new Float64Array(spatial.length);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const own = space.stationary[(i % order) * order + (j % order)];
      dSpatial[Math.floor(i / order) * places + Math.floor(j / order)] +=
        variance * own * data[dStationary + i * n + j];
    }
  }
  return {
    sites: dSites,
    length: dLength,
    variance: work.dot(dStationary, at.stationary, n * n) / variance,
    spatial: dSpatial,
  };
}
