// y = γ · Pbar · u is a product of three factors, and any two of them can be contracted first.
import { tf, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { dense, sparseProduct } from '@orrery-ml/nn';
import { total } from '../frames.js';
import { filterFrames, isDepthwise, outputLengths, tapSize } from './filter.js';
import type { Channels, Filter } from './filter.js';

/** The ways to contract the three factors. */
export const ORDERS = ['kernel-first', 'basis-first', 'mix-first'] as const;

/** What is contracted first: γ with the basis, the basis with the input, or γ with the input. */
export type Order = (typeof ORDERS)[number];

/** An order; or `auto` for the fewest multiplications, or `least-memory`. */
export type OrderChoice = Order | 'auto' | 'least-memory';

/** Multiply-adds for one pixel of one frame, with `terms` polynomials. */
export function orderCosts(channels: Channels, taps: number, terms: number): Record<Order, number> {
  const mixing = tapSize(channels);
  return {
    'kernel-first': taps * mixing,
    'basis-first': terms * (channels.inputs * taps + mixing),
    'mix-first': terms * (mixing + channels.outputs * taps),
  };
}

export function chooseOrder(choice: OrderChoice, filter: Filter, terms: number): Order {
  if (choice !== 'auto' && choice !== 'least-memory') return choice;
  if (isDepthwise(filter)) return 'kernel-first';
  const perMap = terms * total(filter.lengths) * filter.height * filter.width;
  const intermediates = {
    'kernel-first': filter.taps * tapSize(filter),
    'basis-first': perMap * filter.inputs,
    'mix-first': perMap * filter.outputs,
  };
  const costs = choice === 'auto' ? orderCosts(filter, filter.taps, terms) : intermediates;
  return ORDERS.reduce((best, order) => (costs[order] < costs[best] ? order : best));
}

/** `[taps, tap size]` from `gamma [terms, …]` and `basis [terms, taps]`. */
export function kernelOf(gamma: Tensor, basis: Float32Array): Tensor2D {
  const [terms] = gamma.shape;
  const taps = basis.length / terms;
  const byTap = basis.map((_, at) => basis[(at % terms) * taps + Math.floor(at / terms)]);
  return dense(tf.tensor2d(byTap, [taps, terms]), tf.reshape(gamma, [terms, -1]));
}

/**
 * Filters whole frames with each polynomial, as a sparse product whose rows are frames. With
 * `spread`, each output frame becomes one for each polynomial; otherwise each input frame is one
 * for each polynomial, the last first, and they are summed.
 */
function alongTime(x: Tensor2D, basis: Float32Array, filter: Filter, spread: boolean): Tensor2D {
  const { lengths, taps, before } = filter;
  const terms = basis.length / taps;
  const [offsets, indices, weights] = [[0], [] as number[], [] as number[]];
  let start = 0;
  outputLengths(filter).forEach((count, clip) => {
    for (let t = 0; t < count; t++) {
      for (let n = 0; n < terms; n++) {
        for (let tap = Math.max(0, before - t); tap < taps; tap++) {
          const frame = start + t + tap - before;
          indices.push(spread ? frame : frame * terms + terms - 1 - n);
          weights.push(basis[n * taps + tap]);
        }
        if (spread || n === terms - 1) offsets.push(indices.length);
      }
    }
    start += lengths[clip];
  });
  const pattern = {
    rows: offsets.length - 1,
    columns: spread ? start : start * terms,
    offsets: new Int32Array(offsets),
    indices: new Int32Array(indices),
  };
  const frames = tf.reshape<tf.Rank.R2>(x, [pattern.columns, -1]);
  return sparseProduct(pattern, frames, { weights: new Float32Array(weights) });
}

/** `[frames · pixels, inputs]` to `[output frames · pixels, outputs]`. */
export function contract(
  order: Order,
  x: Tensor2D,
  gamma: Tensor,
  basis: Float32Array,
  filter: Filter,
): Tensor2D {
  if (order === 'kernel-first') return filterFrames(x, kernelOf(gamma, basis), filter);
  // γ is a filter too, whose taps run over the polynomials.
  const [terms] = gamma.shape;
  const mixing = (clips: number, length: number, pad: number): Filter => ({
    ...filter,
    lengths: new Array<number>(clips).fill(length),
    taps: terms,
    before: pad,
    after: pad,
  });
  if (order === 'basis-first') {
    const clips = total(outputLengths(filter));
    return filterFrames(alongTime(x, basis, filter, true), gamma, mixing(clips, terms, 0));
  }
  const mixed = filterFrames(x, gamma, mixing(total(filter.lengths), 1, terms - 1));
  return tf.reshape(alongTime(mixed, basis, filter, false), [-1, filter.outputs]);
}
