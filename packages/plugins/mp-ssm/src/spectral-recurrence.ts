import { customOp, routines, tf, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { graphRecurrence, type Drive } from './graph-recurrence.js';
import type { Spectrum } from './spectrum.js';

/** `Pᵀ · x` or `P · x` in each graph, for each of `steps` matrices stacked in `x`. */
function changeBasis(
  x: Tensor2D,
  { vectors }: Spectrum,
  nodeOffsets: Int32Array,
  steps: number,
  toModes: boolean,
): Tensor2D {
  const stride = x.size / steps;
  const width = stride / Math.max(nodeOffsets[nodeOffsets.length - 1], 1);
  function multiply(from: Float32Array, out: Float32Array, transposeA: boolean): Float32Array {
    for (let graph = 0, at = 0; graph + 1 < nodeOffsets.length; graph++) {
      const n = nodeOffsets[graph + 1] - nodeOffsets[graph];
      const start = nodeOffsets[graph] * width;
      routines.matmul({
        batch: steps,
        m: n,
        n: width,
        k: n,
        a: vectors.subarray(at, (at += n * n)),
        transposeA,
        batchStrideA: 0,
        b: from.subarray(start),
        batchStrideB: stride,
        out: out.subarray(start),
        batchStrideOut: stride,
      });
    }
    return out;
  }
  return customOp('changeBasis', [x], ([values], memory) => ({
    values: multiply(values, memory.empty(x.size), !toModes),
    shape: x.shape,
    backward: (dy, scratch) => [multiply(dy, scratch.empty(x.size), toModes)],
  }));
}

type Complex = readonly [real: number, imaginary: number];
/** A polynomial's value at z, and its derivative there. */
type Dual = readonly [value: Complex, slope: Complex];

const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const multiply = (a: Complex, b: Complex): Complex => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0],
];
const conjugate = (a: Complex): Complex => [a[0], -a[1]];
const plus = (a: Dual, b: Dual): Dual => [add(a[0], b[0]), add(a[1], b[1])];
const times = (a: Dual, b: Dual): Dual => [
  multiply(a[0], b[0]),
  add(multiply(a[0], b[1]), multiply(a[1], b[0])),
];

/** `1 + z + … + z^(terms-1)` by doubling: the quotient `(1 - z^terms) / (1 - z)` fails near z = 1. */
function geometricSum(z: Complex, terms: number): Dual {
  const variable: Dual = [z, [1, 0]];
  let sum: Dual = [
    [1, 0],
    [0, 0],
  ];
  let power = variable; // z to the number of terms so far
  for (let bit = 30 - Math.clz32(terms); bit >= 0; bit--) {
    sum = plus(sum, times(sum, power));
    power = times(power, power);
    if (((terms >> bit) & 1) === 0) continue;
    sum = plus(sum, power);
    power = times(power, variable);
  }
  return sum;
}

/** Multiplies the entry of mode j and channel l by the geometric sum of `λ_j · σ_l`. */
function sumPowers(
  modes: Tensor2D,
  sigma: Tensor,
  eigenvalues: Float64Array,
  terms: number,
): Tensor2D {
  const half = sigma.size / 2;
  return customOp('sumPowers', [modes, sigma], ([u, s], memory) => {
    const read = (values: Float32Array, at: number): Complex => [values[at], values[at + half]];
    function write(values: Float32Array, at: number, [real, imaginary]: Complex): void {
      values[at] += real;
      values[at + half] += imaginary;
    }
    function forEachEntry(
      visit: (at: number, channel: number, gain: Complex, slope: Complex) => void,
    ): void {
      eigenvalues.forEach((lambda, mode) => {
        for (let channel = 0; channel < half; channel++) {
          const [gain, slope] = geometricSum(multiply([lambda, 0], read(s, channel)), terms);
          visit(2 * half * mode + channel, channel, gain, multiply([lambda, 0], slope));
        }
      });
    }
    const out = memory.zeros(u.length);
    forEachEntry((at, _, gain) => {
      write(out, at, multiply(read(u, at), gain));
    });
    return {
      values: out,
      shape: modes.shape,
      backward(dy, scratch) {
        const [du, ds] = [scratch.zeros(u.length), scratch.zeros(s.length)];
        forEachEntry((at, channel, gain, slope) => {
          write(du, at, multiply(read(dy, at), conjugate(gain)));
          write(ds, channel, multiply(read(dy, at), conjugate(multiply(read(u, at), slope))));
        });
        return [du, ds];
      },
    };
  });
}

/**
 * The diagonal {@link graphRecurrence} in the eigenbasis of a symmetric shift, where the modes are
 * independent. Static, it costs O(n²c + nc log k). A carried state is in that basis too.
 */
export function spectralRecurrence(
  spectrum: Spectrum,
  nodeOffsets: Int32Array,
  input: Tensor2D,
  sigma: Tensor,
  drive: Drive,
): Tensor2D {
  const { values } = spectrum;
  const stacked = drive.isStatic ? 1 : drive.steps;
  function evolve(modes: Tensor2D): Tensor2D {
    if (drive.isStatic) return sumPowers(modes, sigma, values, drive.steps);
    const offsets = Int32Array.from({ length: values.length + 1 }, (_, i) => i);
    const diagonal = {
      offsets,
      neighbors: offsets.subarray(0, -1),
      weights: Float32Array.from(values),
    };
    return graphRecurrence(diagonal, modes, sigma, drive);
  }
  return tf.tidy(() => {
    const states = evolve(changeBasis(input, spectrum, nodeOffsets, stacked, true));
    return changeBasis(states, spectrum, nodeOffsets, stacked, false);
  });
}
