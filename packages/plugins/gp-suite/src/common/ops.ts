// Steps of the gradient tape that are float64 inside.
import { customOp, routines, tf, withValues } from '@orrery-ml/core';
import type { Latents, OpMemory, Rng, Scalar, Tensor, Tensor2D } from '@orrery-ml/core';
import { columnsOf } from './arrays.js';
import { scratch, unfilled, withOpScratch, withScratch } from './scratch.js';

type Inputs = readonly (Tensor | undefined)[];
type Gradients = readonly (Float64Array | undefined)[];

function widenedOne(values: Float32Array | undefined): Float64Array {
  const wide = unfilled(values?.length ?? 0);
  if (values) wide.set(values);
  return wide;
}

/** An absent input is empty. */
const widened = (values: readonly (Float32Array | undefined)[]): Float64Array[] =>
  values.map(widenedOne);

export function times(a: Float32Array, scaleA: number, memory: OpMemory): Float32Array {
  const out = memory.empty(a.length);
  routines.scaledAdd({ size: a.length, scaleA, a, out });
  return out;
}

export function narrowed(values: Float64Array, memory: OpMemory): Float32Array {
  const result = memory.empty(values.length);
  result.set(values);
  return result;
}

export const valuesOf = (tensor: Tensor): Float64Array =>
  withValues(tensor, (values) => new Float64Array(values));

export const matrixOf = (values: ArrayLike<number>, width: number): Tensor2D =>
  tf.tensor2d(new Float32Array(values), [values.length / width, width]);

/** A scalar whose gradients are found along with it. `compute` runs inside `withScratch`. */
export function scalarOp(
  name: string,
  inputs: Inputs,
  compute: (values: Float64Array[]) => { value: number; gradients: Gradients },
): Scalar {
  return customOp(name, inputs, (values, memory) => {
    const result = memory.empty(1);
    const slopes = withScratch(() => {
      const { value, gradients } = compute(widened(values));
      result[0] = value;
      return gradients.map((each) => each && narrowed(each, memory));
    });
    return {
      values: result,
      shape: [],
      backward: ([dy], room) => slopes.map((each) => each && times(each, dy, room)),
    };
  });
}

/** A matrix, and what it adds to the loss. */
export interface Penalized {
  readonly values: Float64Array;
  readonly penalty: number;
  readonly backward: (dValues: Float64Array, dPenalty: number) => Gradients;
}

function partOf<R extends tf.Rank>(packed: Tensor, start: number, shape: number[]): tf.Tensor<R> {
  const end = start + shape.reduce((size, side) => size * side, 1);
  return customOp('part', [packed], ([values]) => ({
    values: values.subarray(start, end),
    shape,
    backward(dy, memory) {
      const all = memory.zeros(packed.size);
      all.set(dy, start);
      return [all];
    },
  }));
}

/** An op with two results, a matrix of this width and a scalar, and one backward pass. Both passes may use `scratch`. */
export function penalizedOp(
  name: string,
  inputs: Inputs,
  width: number,
  compute: (values: Float64Array[]) => Penalized,
): [Tensor2D, Scalar] {
  const packed = customOp(name, inputs, (given, memory) => {
    const { values, penalty, backward } = withOpScratch(memory, () => compute(widened(given)));
    const all = memory.empty(values.length + 1);
    all.set(values);
    all[values.length] = penalty;
    return {
      values: all,
      shape: [all.length],
      backward: (dy, room) =>
        withScratch(() =>
          backward(widenedOne(dy.subarray(0, -1)), dy[values.length]).map(
            (each) => each && narrowed(each, room),
          ),
        ),
    };
  });
  const size = packed.size - 1;
  return [partOf(packed, 0, [size / width, width]), partOf(packed, size, [])];
}

/** Σ weight · term, as one op. */
export function weightedSum(terms: readonly (readonly [weight: number, term: Scalar])[]): Scalar {
  const inputs = terms.map(([, term]) => term);
  return customOp('weightedSum', inputs, (values, memory) => ({
    values: memory
      .empty(1)
      .fill(terms.reduce((sum, [weight], i) => sum + weight * values[i][0], 0)),
    shape: [],
    backward: ([dy], room) => terms.map(([weight]) => room.empty(1).fill(weight * dy)),
  }));
}

// Independent normals travel as "moments": a matrix [rows, 2L] of L means and then L variances.

export function latentsOf(moments: ArrayLike<number>, width: number): Latents {
  return {
    width,
    mean: columnsOf(moments, 2 * width, 0, width),
    variance: columnsOf(moments, 2 * width, width, width),
  };
}

/** One channel's means and variances. */
export interface Channel {
  readonly mean: Float64Array;
  readonly variance: Float64Array;
}

/** A channel of moments `[rows, 2L]`, at some rows. */
export function channelOf(
  moments: Float64Array,
  latents: number,
  channel: number,
  rows: readonly number[],
): Channel {
  const [mean, variance] = [scratch(rows.length), scratch(rows.length)];
  for (let i = 0; i < rows.length; i++) {
    mean[i] = moments[2 * latents * rows[i] + channel];
    variance[i] = moments[2 * latents * rows[i] + latents + channel];
  }
  return { mean, variance };
}

/** The reverse of {@link channelOf}: adds the channel, times `weight`, to those rows. */
export function addChannel(
  moments: Float64Array,
  [latents, channel]: readonly [latents: number, channel: number],
  rows: readonly number[],
  { mean, variance }: Channel,
  weight = 1,
): void {
  rows.forEach((row, i) => {
    moments[2 * latents * row + channel] += weight * mean[i];
    moments[2 * latents * row + latents + channel] += weight * variance[i];
  });
}

/** Keeps the slope of a square root finite where a variance is 0. */
const TINY_VARIANCE = 1e-12;

/** `mean + √variance · ε`, with its backward rule. `noise` gives ε for a row and a channel. */
export function drawn(
  moments: ArrayLike<number>,
  width: number,
  noise: (row: number, channel: number) => number,
): { values: Float64Array; backward: (dz: ArrayLike<number>) => Float64Array } {
  const [values, slopes] = [unfilled(moments.length / 2), unfilled(moments.length / 2)];
  for (let row = 0, i = 0; i < values.length; row++) {
    for (let channel = 0, at = 2 * i; channel < width; channel++, i++, at++) {
      const deviation = Math.sqrt(Math.max(moments[at + width], 0) + TINY_VARIANCE);
      const draw = noise(row, channel);
      values[i] = moments[at] + deviation * draw;
      slopes[i] = draw / (2 * deviation);
    }
  }
  function backward(dz: ArrayLike<number>): Float64Array {
    const dMoments = unfilled(moments.length);
    for (let i = 0; i < values.length;) {
      for (let at = 2 * i, end = i + width; i < end; i++, at++) {
        dMoments[at] = dz[i];
        dMoments[at + width] = dz[i] * slopes[i];
      }
    }
    return dMoments;
  }
  return { values, backward };
}

/** One draw `[rows, L]` from moments `[rows, 2L]`. */
export function draw(moments: Tensor2D, rng: Rng): Tensor2D {
  const width = moments.shape[1] / 2;
  return customOp('draw', [moments], ([given], memory) => {
    const { values, backward } = withOpScratch(memory, () =>
      drawn(given, width, () => rng.normal()),
    );
    return {
      values: narrowed(values, memory),
      shape: [moments.shape[0], width],
      backward: (dz, room) => [withScratch(() => narrowed(backward(dz), room))],
    };
  });
}

/** The KL divergence of moments from N(0, I), summed. */
export function standardKl(moments: Tensor2D): Scalar {
  const width = moments.shape[1] / 2;
  return scalarOp('standardKl', [moments], ([values]) => {
    let value = 0;
    const gradient = values.map((x, at) => {
      const isMean = at % (2 * width) < width;
      value += isMean ? (x * x) / 2 : (x - 1 - Math.log(x)) / 2;
      return isMean ? x : (1 - 1 / x) / 2;
    });
    return { value, gradients: [gradient] };
  });
}
