// The normal posterior of a term's weights, and its KL divergence from their prior N(0, s).
import { scaled } from '../common/arrays.js';
import { scratch, unfilled } from '../common/scratch.js';
import type { Weights } from './features.js';

/** Without it, E[1/s] under a log-normal length is infinite. */
export const VARIANCE_FLOOR = 1e-5;

export interface WeightPrior {
  /** log S(ω_m), with the variance σ² in it. */
  readonly logDensities: Float64Array;
  /** For each set of weights: its factor on the prior variance, and its share of the divergence. */
  readonly sets: readonly { readonly variance: number; readonly share: number }[];
  readonly floor: number;
  /** If not, the weights are √s·ξ and the posterior is that of ξ, whose prior is N(0, 1). */
  readonly isCentred: boolean;
}

export interface Posterior extends Weights {
  readonly divergence: number;
  backward(
    dWeights: Weights,
    dDivergence: number,
  ): { dRaw: Float64Array; dLogDensities: Float64Array };
}

/** @param raw - `[sets, 2, M, L]`: the means μ, and then log τ. */
export function posteriorOf(
  raw: Float64Array,
  { logDensities, sets, floor, isCentred }: WeightPrior,
): Posterior {
  const size = logDensities.length;
  const half = raw.length / (2 * sets.length);
  const latents = half / size;
  const [mean, variance] = [unfilled(raw.length / 2), unfilled(raw.length / 2)];
  const dDivergenceRaw = unfilled(raw.length);
  const dDivergenceLogs = scratch(size);
  const gains = unfilled(sets.length * size);
  let divergence = 0;
  const densities = logDensities.map(Math.exp);
  for (let set = 0; set < sets.length; set++) {
    const { variance: factor, share } = sets[set];
    for (let m = 0; m < size; m++) {
      const spectral = factor * densities[m];
      const prior = isCentred ? spectral + floor : 1;
      const gain = (gains[set * size + m] = isCentred ? 1 : Math.sqrt(spectral));
      const logPrior = Math.log(prior);
      for (let l = 0, i = set * half + m * latents; l < latents; l++, i++) {
        const at = i + set * half;
        const centre = raw[at];
        const logDeviation = raw[at + half];
        const spread = Math.exp(2 * logDeviation);
        const ratio = (centre * centre + spread) / prior;
        mean[i] = gain * centre;
        variance[i] = gain * gain * spread;
        divergence += share * ((ratio - 1 + logPrior) / 2 - logDeviation);
        dDivergenceRaw[at] = (share * centre) / prior;
        dDivergenceRaw[at + half] = share * (spread / prior - 1);
        if (isCentred) dDivergenceLogs[m] += (share * (1 - ratio) * spectral) / (2 * prior);
      }
    }
  }

  const backward: Posterior['backward'] = (dWeights, dDivergence) => {
    const dRaw = scaled(dDivergenceRaw, dDivergence);
    const dLogDensities = scaled(dDivergenceLogs, dDivergence);
    for (let set = 0, i = 0; set < sets.length; set++) {
      for (let m = 0; m < size; m++) {
        for (let at = i + set * half, end = i + latents; i < end; i++, at++) {
          const throughVariance = dWeights.variance[i] * variance[i];
          dRaw[at] += dWeights.mean[i] * gains[set * size + m];
          dRaw[at + half] += 2 * throughVariance;
          if (!isCentred) dLogDensities[m] += (dWeights.mean[i] * mean[i]) / 2 + throughVariance;
        }
      }
    }
    return { dRaw, dLogDensities };
  };
  return { mean, variance, divergence, backward };
}
