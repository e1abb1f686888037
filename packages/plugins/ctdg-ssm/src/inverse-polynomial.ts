/** Past this, conjugate gradients are quicker, and the powers of N would cancel. */
const MAX_DEGREE = 12;

/**
 * The coefficients c_k of a polynomial Σ c_k N^k that is (α₀ I + α₁(I + N))⁻¹ within the relative
 * `tolerance`, for any symmetric N with eigenvalues in [-1, 1]. It is the start of the Chebyshev
 * series 1/(a + bx) = (1 + 2 Σ (-r)^k T_k(x))/s, with s = √(a² - b²) and r = b/(a + s).
 * @returns Nothing if the filter is too strong for a short one.
 */
export function inversePolynomial(
  alpha: ArrayLike<number>,
  tolerance: number,
): number[] | undefined {
  const s = Math.sqrt(alpha[0] * (alpha[0] + 2 * alpha[1]));
  const r = alpha[1] / (alpha[0] + alpha[1] + s);
  const degree = Math.max(0, Math.ceil(Math.log((tolerance * (1 - r)) / 2) / Math.log(r)) - 1);
  if (!(r < 1 && degree <= MAX_DEGREE)) return undefined;

  const coefficients = [1 / s];
  // T_{k+1} = 2x·T_k - T_{k-1}, each as the coefficients of its powers.
  let [before, chebyshev] = [[1], [0, 1]];
  for (let k = 1, weight = (-2 * r) / s; k <= degree; k++, weight *= -r) {
    coefficients.push(0);
    const next = [0];
    for (let i = 0; i <= k; i++) {
      coefficients[i] += weight * chebyshev[i];
      next.push(2 * chebyshev[i]);
      if (i < k) next[i] -= before[i];
    }
    [before, chebyshev] = [chebyshev, next];
  }
  return coefficients;
}
