import { customOp, routines, type Tensor } from '@orrery-ml/core';

/** The weights of a complex diagonal recurrence with s channels, on features of width F. */
export interface RecurrenceWeights {
  /** Each `[s]`: λ = exp(-exp(ν) + i·exp(θ)), and the input's gain is exp(g). */
  readonly nu: Tensor;
  readonly theta: Tensor;
  readonly logGain: Tensor;
  /** B, `[F, 2, s]`: for each feature, the real parts and then the imaginary ones. */
  readonly inputMap: Tensor;
  /** C, `[2, s, F]`: the real part and then the imaginary one. */
  readonly outputMap: Tensor;
}

/**
 * p = exp(g)·λ^k in float64, laid out `[s, taps, 2, 2]` as the real matrix that takes
 * (Re c, Im c) to (Re pc, -Im pc).
 */
function powerMatrices(
  nu: Float32Array,
  theta: Float32Array,
  logGain: Float32Array,
  taps: number,
  out: Float32Array,
): void {
  for (let j = 0, at = 0; j < nu.length; j++) {
    const [decay, phase] = [Math.exp(nu[j]), Math.exp(theta[j])];
    for (let k = 0; k < taps; k++, at += 4) {
      const modulus = Math.exp(logGain[j] - k * decay);
      out[at] = modulus * Math.cos(k * phase);
      out[at + 1] = out[at + 2] = -modulus * Math.sin(k * phase);
      out[at + 3] = -out[at];
    }
  }
}

/** With q_k = conj(dp_k)·p_k:  dg = Σ Re q,  dν = -exp(ν) Σ k Re q,  dθ = -exp(θ) Σ k Im q. */
function powerGradients(
  nu: Float32Array,
  theta: Float32Array,
  powers: Float32Array,
  dPowers: Float32Array,
): Float32Array[] {
  const [dNu, dTheta, dLogGain] = [0, 1, 2].map(() => new Float32Array(nu.length));
  const taps = powers.length / (4 * nu.length);
  for (let j = 0, at = 0; j < nu.length; j++) {
    for (let k = 0; k < taps; k++, at += 4) {
      const [real, imaginary] = [powers[at], -powers[at + 1]];
      const dReal = dPowers[at] - dPowers[at + 3];
      const dImaginary = -dPowers[at + 1] - dPowers[at + 2];
      const qReal = dReal * real + dImaginary * imaginary;
      dLogGain[j] += qReal;
      dNu[j] -= k * qReal;
      dTheta[j] -= k * (dReal * imaginary - dImaginary * real);
    }
    dNu[j] *= Math.exp(nu[j]);
    dTheta[j] *= Math.exp(theta[j]);
  }
  return [dNu, dTheta, dLogGain];
}

/**
 * What the recurrence makes of an input k steps back, as a real matrix for each k:
 *
 *     M_k = Re(B · diag(exp(g)·λ^k) · C)
 *
 * Only the last state is read, so these are the whole filter. They cost O(taps·F²·s) for any
 * number of nodes, and spare each row its 2s complex channels.
 *
 * @returns `[taps, F, F]`
 */
export function impulseResponse(weights: RecurrenceWeights, taps: number): Tensor {
  const { nu, theta, logGain, inputMap, outputMap } = weights;
  const channels = nu.size;
  const [width] = inputMap.shape;
  const plane = channels * width;

  return customOp(
    'impulseResponse',
    [nu, theta, logGain, inputMap, outputMap],
    (values, memory) => {
      const [nus, thetas, logGains, b, c] = values;
      const powers = memory.empty(4 * channels * taps);
      powerMatrices(nus, thetas, logGains, taps, powers);

      // D_k = (Re p_k C, -Im p_k C) is [2, s, F]. Each channel is one product, on its rows of C and D.
      const d = memory.empty(2 * taps * plane);
      const rowsB = { batch: channels, strideB: plane, batchStrideB: width };
      const rowsOut = { strideOut: plane, batchStrideOut: width };
      routines.matmul({
        ...rowsB,
        ...rowsOut,
        m: 2 * taps,
        n: width,
        k: 2,
        a: powers,
        b: c,
        out: d,
      });
      const response = memory.empty(taps * width * width);
      const eachTap = { batch: taps, batchStrideA: 0, a: b };
      routines.matmul({ ...eachTap, m: width, n: width, k: 2 * channels, b: d, out: response });

      return {
        values: response,
        shape: [taps, width, width],
        backward(dResponse, scratch) {
          const [dB, dC, dD, dPowers] = [b, c, d, powers].map(({ length }) =>
            scratch.empty(length),
          );
          for (let k = 0; k < taps; k++) {
            const tap = { a: dResponse.subarray(k * width * width), b: d.subarray(2 * k * plane) };
            routines.matmul({
              m: width,
              n: 2 * channels,
              k: width,
              transposeB: true,
              accumulate: k > 0,
              out: dB,
              ...tap,
            });
          }
          routines.matmul({
            ...eachTap,
            m: 2 * channels,
            n: width,
            k: width,
            transposeA: true,
            b: dResponse,
            out: dD,
          });
          routines.matmul({
            ...rowsB,
            ...rowsOut,
            m: 2,
            n: width,
            k: 2 * taps,
            a: powers,
            transposeA: true,
            b: dD,
            out: dC,
          });
          const rowsA = { strideA: plane, batchStrideA: width };
          routines.matmul({
            ...rowsA,
            ...rowsB,
            m: 2 * taps,
            n: 2,
            k: width,
            a: dD,
            b: c,
            transposeB: true,
            out: dPowers,
          });
          return [...powerGradients(nus, thetas, powers, dPowers), dB, dC];
        },
      };
    },
  );
}
