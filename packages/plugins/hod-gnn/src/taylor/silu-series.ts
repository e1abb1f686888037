export const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

/** The sigmoid's r-th derivative is p_r(g), with p_0 = g and p_{r+1} = p_r'(g) · g(1 - g). */
function sigmoidPolynomials(count: number): number[][] {
  const polynomials = [[0, 1]];
  while (polynomials.length < count) {
    const last = polynomials[polynomials.length - 1];
    const next = new Array<number>(last.length + 1).fill(0);
    last.forEach((coefficient, power) => {
      next[power] += power * coefficient;
      next[power + 1] -= power * coefficient;
    });
    polynomials.push(next);
  }
  return polynomials;
}

/**
 * Writes SiLU's Taylor coefficients at each z to `out [count, z.length]`:
 *
 *     s_r = σ^(r)(z) / r!,    σ^(r) = z · g^(r) + r · g^(r-1)
 *
 * The polynomials cancel as g nears 1, so this works in float64.
 */
export function siluSeries(z: Float32Array, count: number, out: Float32Array): void {
  const polynomials = sigmoidPolynomials(count);
  const scales = polynomials.map((_, r) => 1 / factorial(r));
  for (let i = 0; i < z.length; i++) {
    const g = 1 / (1 + Math.exp(-z[i]));
    let previous = 0;
    for (let r = 0; r < count; r++) {
      const polynomial = polynomials[r];
      let current = 0;
      for (let power = r + 1; power >= 0; power--) current = current * g + polynomial[power];
      out[r * z.length + i] = (z[i] * current + r * previous) * scales[r];
      previous = current;
    }
  }
}
