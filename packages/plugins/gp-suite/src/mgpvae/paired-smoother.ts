// The training step of the default model, Matérn-3/2 without places, whose state is a pair. Written
// out in scalars, it is many times faster than the general smoother, which the tests hold it to.
//
// The filter gives each step's gain k, residual r and its variance S. Bryson and Frazier's backward
// pass then needs no inverse. With u and N the first two derivatives of what the later sites say:
//
//   α = r/S - kᵀu    D = 1/S + kᵀNk    mean = ỹ - Vα    variance = V - V²D
//
// A transition is A = exp(τF) = e^-τ·[[1 + τ, τ], [-τ, 1 - τ]], with F = [[0, 1], [-1, -2]]. In a
// name, digits are indices, and a leading d marks a gradient.
import { range } from '../common/arrays.js';
import { unfilled } from '../common/scratch.js';

/** What is kept of a step: A, the predicted state (P less the stationary one), k, r, S, u, N, α and D. */
const [A00, A01, A11, M0, M1, P00, P01, P11] = [0, 1, 2, 3, 4, 5, 6, 7];
const [K0, K1, R, S, U0, U1, N00, N01, N11, ALPHA, D] = [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18];
/** The gradients of k, r and S take the places of what is no longer needed. */
const [DK0, DK1, DR, DS] = [U0, U1, N00, N01];
const STEP = 19;

/** Series laid end to end, each in order of time. */
interface Chain {
  /** The row of each step. */
  readonly rows: Int32Array;
  /** The time since the step before, or infinity at the start of a series. */
  readonly gaps: Float64Array;
}

/** @param series - Positions in `times`, which together are all of them. */
export function chainOf(times: Float64Array, series: Iterable<number[]>): Chain {
  const [rows, gaps] = [new Int32Array(times.length), new Float64Array(times.length)];
  let step = 0;
  for (const given of series) {
    const isSorted = given.every((row, i) => i === 0 || times[given[i - 1]] <= times[row]);
    const own = isSorted ? given : given.toSorted((a, b) => times[a] - times[b]);
    for (let i = 0; i < own.length; i++, step++) {
      rows[step] = own[i];
      gaps[step] = i === 0 ? Infinity : times[own[i]] - times[own[i - 1]];
    }
  }
  return { rows, gaps };
}

/** Where a channel's means and variances lie among moments `[rows, 2L]`. */
interface Place {
  readonly latents: number;
  readonly channel: number;
}

/** One channel of a chain. */
class PairedSmoother {
  readonly #steps: Float64Array;
  readonly #rate: number;

  /** @param sites - ỹ and V, `[rows, 2L]`. */
  constructor(
    private readonly chain: Chain,
    private readonly sites: Float64Array,
    private readonly place: Place,
    private readonly kernel: { readonly length: number; readonly variance: number },
  ) {
    this.#steps = unfilled(chain.rows.length * STEP);
    this.#rate = Math.sqrt(3) / kernel.length;
  }

  /** Writes the channel's marginals among `moments`, and returns its KL divergence. */
  forward(moments: Float64Array): number {
    this.#filter();
    const { sites, chain, place } = this;
    const steps = this.#steps;
    let divergence = 0;
    let u0 = 0;
    let u1 = 0;
    let n00 = 0;
    let n01 = 0;
    let n11 = 0;
    for (let t = chain.rows.length - 1, at = t * STEP; t >= 0; t--, at -= STEP) {
      const site = 2 * place.latents * chain.rows[t] + place.channel;
      const noise = sites[site + place.latents];
      const k0 = steps[at + K0];
      const k1 = steps[at + K1];
      const r = steps[at + R];
      const s = steps[at + S];
      const nk0 = n00 * k0 + n01 * k1;
      const nk1 = n01 * k0 + n11 * k1;
      const alpha = r / s - k0 * u0 - k1 * u1;
      const d = 1 / s + k0 * nk0 + k1 * nk1;
      moments[site] = sites[site] - noise * alpha;
      moments[site + place.latents] = noise * (1 - noise * d);
      divergence += Math.log(s / noise) + (r * r) / s + noise * (d - alpha * alpha) - 1;
      steps[at + U0] = u0;
      steps[at + U1] = u1;
      steps[at + N00] = n00;
      steps[at + N01] = n01;
      steps[at + N11] = n11;
      steps[at + ALPHA] = alpha;
      steps[at + D] = d;

      // Before the update, and then through the transition: Aᵀu and AᵀNA.
      const v0 = u0 + alpha;
      const w00 = n00 - 2 * nk0 + d;
      const w01 = n01 - nk1;
      const a00 = steps[at + A00];
      const a01 = steps[at + A01];
      const a11 = steps[at + A11];
      u0 = a00 * v0 - a01 * u1;
      u1 = a01 * v0 + a11 * u1;
      const x01 = w00 * a01 + w01 * a11;
      const x11 = w01 * a01 + n11 * a11;
      n00 = a00 * (w00 * a00 - w01 * a01) - a01 * (w01 * a00 - n11 * a01);
      n01 = a00 * x01 - a01 * x11;
      n11 = a01 * x01 + a11 * x11;
    }
    return divergence / 2;
  }

  /** Writes the channel's gradients among `dSites`, and returns the kernel's. It can be called once. */
  backward(
    dMoments: Float64Array,
    dDivergence: number,
    dSites: Float64Array,
  ): { length: number; variance: number } {
    const first = this.#throughSmoothing(dMoments, dDivergence, dSites);
    const { dLogRate, dVariance } = this.#throughFilter(dSites);
    return { length: -(first + dLogRate) / this.kernel.length, variance: dVariance };
  }

  #filter(): void {
    const { sites, chain, place } = this;
    const [steps, { variance }] = [this.#steps, this.kernel];
    // The state after the last update, with its covariance less the stationary one.
    let m0 = 0;
    let m1 = 0;
    let e00 = 0;
    let e01 = 0;
    let e11 = 0;
    for (let t = 0, at = 0; t < chain.rows.length; t++, at += STEP) {
      const tau = this.#tau(t);
      const decay = chain.gaps[t] < Infinity ? Math.exp(-tau) : 0;
      const a00 = (steps[at + A00] = decay * (1 + tau));
      const a01 = (steps[at + A01] = decay * tau);
      const a11 = (steps[at + A11] = decay * (1 - tau));
      const mean0 = (steps[at + M0] = a00 * m0 + a01 * m1);
      const mean1 = (steps[at + M1] = a11 * m1 - a01 * m0);
      const x00 = a00 * e00 + a01 * e01;
      const x01 = a00 * e01 + a01 * e11;
      const p00 = (steps[at + P00] = x00 * a00 + x01 * a01);
      const p01 = (steps[at + P01] = x01 * a11 - x00 * a01);
      const p11 = (steps[at + P11] = a11 * (a11 * e11 - a01 * e01) - a01 * (a11 * e01 - a01 * e00));

      const site = 2 * place.latents * chain.rows[t] + place.channel;
      const s = (steps[at + S] = variance + p00 + sites[site + place.latents]);
      const r = (steps[at + R] = sites[site] - mean0);
      const k0 = (steps[at + K0] = (variance + p00) / s);
      const k1 = (steps[at + K1] = p01 / s);
      m0 = mean0 + k0 * r;
      m1 = mean1 + k1 * r;
      e00 = p00 - s * k0 * k0;
      e01 = p01 - s * k0 * k1;
      e11 = p11 - s * k1 * k1;
    }
  }

  /** 0 at the start of a series, where A is 0 whatever the length. */
  #tau(t: number): number {
    const gap = this.chain.gaps[t];
    return gap < Infinity ? this.#rate * gap : 0;
  }

  /** Forwards in time. It leaves the gradients of k, r and S, and returns its share of the log rate's. */
  #throughSmoothing(dMoments: Float64Array, dDivergence: number, dSites: Float64Array): number {
    const { sites, chain, place } = this;
    const [steps, half] = [this.#steps, dDivergence / 2];
    let dLogRate = 0;
    let du0 = 0;
    let du1 = 0;
    let dn00 = 0;
    let dn01 = 0;
    let dn11 = 0;
    for (let t = 0, at = 0; t < chain.rows.length; t++, at += STEP) {
      // The gradients of u and N before the update, v and W: A·du and A·dN·Aᵀ.
      const a00 = steps[at + A00];
      const a01 = steps[at + A01];
      const a11 = steps[at + A11];
      const dv0 = a00 * du0 + a01 * du1;
      const dv1 = a11 * du1 - a01 * du0;
      const x00 = a00 * dn00 + a01 * dn01;
      const x01 = a00 * dn01 + a01 * dn11;
      const dw00 = x00 * a00 + x01 * a01;
      const dw01 = x01 * a11 - x00 * a01;
      const dw11 = a11 * (a11 * dn11 - a01 * dn01) - a01 * (a11 * dn01 - a01 * dn00);

      const k0 = steps[at + K0];
      const k1 = steps[at + K1];
      const r = steps[at + R];
      const s = steps[at + S];
      const u0 = steps[at + U0];
      const u1 = steps[at + U1];
      const alpha = steps[at + ALPHA];
      const d = steps[at + D];
      const n00 = steps[at + N00];
      const n01 = steps[at + N01];
      const n11 = steps[at + N11];
      const nk0 = n00 * k0 + n01 * k1;
      const nk1 = n01 * k0 + n11 * k1;
      // dτ = vᵀF·dv + 2·tr(W·F·dW)
      const ofMean = (u0 + alpha) * dv1 - u1 * (dv0 + 2 * dv1);
      const ofCovariance = traceWithDrift(n00 - 2 * nk0 + d, n01 - nk1, n11, dw00, dw01, dw11);
      dLogRate += this.#tau(t) * (ofMean + 2 * ofCovariance);

      const site = 2 * place.latents * chain.rows[t] + place.channel;
      const noise = sites[site + place.latents];
      const dMean = dMoments[site];
      const dVariance = dMoments[site + place.latents];
      const dAlpha = dv0 - noise * (dMean + 2 * half * alpha);
      const dD = dw00 + noise * (half - noise * dVariance);
      dSites[site] = dMean;
      dSites[site + place.latents] =
        (1 - 2 * noise * d) * dVariance - alpha * dMean + half * (d - alpha * alpha - 1 / noise);
      const dNk0 = dD * k0 - 2 * dw00;
      const dNk1 = dD * k1 - 2 * dw01;
      steps[at + DK0] = dD * nk0 + n00 * dNk0 + n01 * dNk1 - dAlpha * u0;
      steps[at + DK1] = dD * nk1 + n01 * dNk0 + n11 * dNk1 - dAlpha * u1;
      steps[at + DR] = (dAlpha + 2 * half * r) / s;
      steps[at + DS] = (half * (s - r * r) - dAlpha * r - dD) / (s * s);
      du0 = dv0 - dAlpha * k0;
      du1 = dv1 - dAlpha * k1;
      dn00 = dw00 + dNk0 * k0;
      dn01 = dw01 + (dNk0 * k1 + dNk1 * k0) / 2;
      dn11 = dw11 + dNk1 * k1;
    }
    return dLogRate;
  }

  /** Backwards in time. It adds to the gradients of the sites. */
  #throughFilter(dSites: Float64Array): { dLogRate: number; dVariance: number } {
    const { chain, place } = this;
    const steps = this.#steps;
    let dLogRate = 0;
    let dVariance = 0;
    let dm0 = 0;
    let dm1 = 0;
    let de00 = 0;
    let de01 = 0;
    let de11 = 0;
    for (let t = chain.rows.length - 1, at = t * STEP; t >= 0; t--, at -= STEP) {
      const k0 = steps[at + K0];
      const k1 = steps[at + K1];
      const r = steps[at + R];
      const s = steps[at + S];
      const pull0 = de00 * k0 + de01 * k1;
      const pull1 = de01 * k0 + de11 * k1;
      // Of the column c = S·k.
      const dc0 = (steps[at + DK0] + dm0 * r) / s - 2 * pull0;
      const dc1 = (steps[at + DK1] + dm1 * r) / s - 2 * pull1;
      const dr = steps[at + DR] + dm0 * k0 + dm1 * k1;
      const ds = steps[at + DS] - k0 * (pull0 + dc0) - k1 * (pull1 + dc1);
      const site = 2 * place.latents * chain.rows[t] + place.channel;
      dSites[site] += dr;
      dSites[site + place.latents] += ds;
      dVariance += dc0 + ds;

      // Of the predicted state, and then through the transition.
      const dMean0 = dm0 - dr;
      const dp00 = de00 + dc0 + ds;
      const dp01 = de01 + dc1 / 2;
      const ofMean = dMean0 * steps[at + M1] - dm1 * (steps[at + M0] + 2 * steps[at + M1]);
      const p00 = steps[at + P00];
      const p01 = steps[at + P01];
      const p11 = steps[at + P11];
      dLogRate += this.#tau(t) * (ofMean + 2 * traceWithDrift(dp00, dp01, de11, p00, p01, p11));
      const a00 = steps[at + A00];
      const a01 = steps[at + A01];
      const a11 = steps[at + A11];
      dm0 = a00 * dMean0 - a01 * dm1;
      dm1 = a01 * dMean0 + a11 * dm1;
      const x01 = dp00 * a01 + dp01 * a11;
      const x11 = dp01 * a01 + de11 * a11;
      de00 = a00 * (dp00 * a00 - dp01 * a01) - a01 * (dp01 * a00 - de11 * a01);
      de01 = a00 * x01 - a01 * x11;
      de11 = a01 * x01 + a11 * x11;
    }
    return { dLogRate, dVariance };
  }
}

/** tr(X·F·Y), for symmetric X and Y. */
function traceWithDrift(
  x00: number,
  x01: number,
  x11: number,
  y00: number,
  y01: number,
  y11: number,
): number {
  return x00 * y01 + x01 * (y11 - y00 - 2 * y01) - x11 * (y01 + 2 * y11);
}

/**
 * From sites `[rows, 2L]` to the latents' moments and their divergence.
 * @param hypers - `[L, 2]`: each channel's length and variance.
 */
export function smoothInPairs(
  chain: Chain,
  sites: Float64Array,
  hypers: Float64Array,
): {
  values: Float64Array;
  penalty: number;
  backward(dValues: Float64Array, dPenalty: number): Float64Array[];
} {
  const latents = hypers.length / 2;
  const smoothers = range(latents).map((channel) => {
    const kernel = { length: hypers[2 * channel], variance: hypers[2 * channel + 1] };
    return new PairedSmoother(chain, sites, { latents, channel }, kernel);
  });
  const values = unfilled(sites.length);
  return {
    values,
    penalty: smoothers.reduce((sum, smoother) => sum + smoother.forward(values), 0),
    backward(dValues, dPenalty) {
      const dSites = unfilled(sites.length);
      const dKernels = smoothers.map((smoother) => smoother.backward(dValues, dPenalty, dSites));
      return [
        dSites,
        new Float64Array(dKernels.flatMap(({ length, variance }) => [length, variance])),
      ];
    },
  };
}
