const DIGAMMA_OF_HALF = -1.9635100260214235;
/** Above this η, the asymptotic series is within 3e-6. */
const LARGE_RATIO = 30;

/**
 * G = E log x² for x ~ N(μ, V), and its slopes. With η = μ²/(2V), it is log 2V plus the mean of
 * digamma(j + ½) over j ~ Poisson(η).
 */
export function expectedLogSquare(
  mean: number,
  variance: number,
): Record<'value' | 'dMean' | 'dVariance', number> {
  const ratio = mean ** 2 / (2 * variance);
  if (ratio > LARGE_RATIO) {
    const r = variance / mean ** 2;
    const slope = -(1 + 3 * r + 15 * r * r);
    const value = Math.log(mean ** 2) - r - 1.5 * r ** 2 - 5 * r ** 3;
    return { value, dMean: (2 - 2 * r * slope) / mean, dVariance: slope / mean ** 2 };
  }
  let [value, slope] = [Math.log(2 * variance), 0];
  for (
    let j = 0, mass = Math.exp(-ratio), digamma = DIGAMMA_OF_HALF;
    j <= ratio || mass > 1e-16;
    j++
  ) {
    value += mass * digamma;
    slope += mass / (j + 0.5);
    digamma += 1 / (j + 0.5);
    mass *= ratio / (j + 1);
  }
  return { value, dMean: (slope * mean) / variance, dVariance: (1 - ratio * slope) / variance };
}
