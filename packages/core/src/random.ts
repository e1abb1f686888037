import { OrreryError } from './errors.js';

function scramble(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function hashText(text: string, start: number): number {
  let hash = start;
  for (let i = 0; i < text.length; i++) hash = scramble(hash + text.charCodeAt(i));
  return hash;
}

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** Seeded random numbers (xoshiro128**). One seed gives one sequence on every platform. */
export class Rng {
  readonly #seed: string;
  readonly #state: Int32Array;

  constructor(seed: number | string) {
    if (typeof seed !== 'string' && !Number.isFinite(seed)) {
      throw new OrreryError('option', `Rng: the seed must be a number or text, not ${seed}.`);
    }
    this.#seed = String(seed);
    this.#state = Int32Array.of(1, 2, 3, 4).map((i) =>
      hashText(this.#seed, Math.imul(i, 0x9e3779b9)),
    );
  }

  /** An independent generator that depends on the seed and the label, not on what was drawn. */
  fork(label: number | string): Rng {
    return new Rng(`${this.#seed}/${label}`);
  }

  /** Uniform in [low, high). */
  uniform(low = 0, high = 1): number {
    const state = this.#state;
    const word = Math.imul(rotate(Math.imul(state[1], 5), 7), 9) >>> 0;
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return low + ((high - low) * word) / 2 ** 32;
  }

  /** A whole number from 0 to `limit - 1`. */
  integer(limit: number): number {
    return Math.floor(this.uniform(0, limit));
  }

  /** Normal, by the Box-Muller transform. */
  normal(mean = 0, deviation = 1): number {
    const radius = Math.sqrt(-2 * Math.log(1 - this.uniform()));
    return mean + deviation * radius * Math.cos(this.uniform(0, 2 * Math.PI));
  }

  /** The items in a random order, as a new array. */
  shuffled<Item>(items: Iterable<Item>): Item[] {
    const result = Array.from(items);
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}
