import { expect } from 'vitest';
import { fuzz } from './fuzz.mjs';

function flatten(value) {
  if (typeof value === 'number') return [value];
  if (typeof value.dataSync === 'function') return value.dataSync();
  if (ArrayBuffer.isView(value)) return value;
  return Array.from(value).flatMap((part) => Array.from(flatten(part)));
}

expect.extend({
  /** Every corruption of a sample ends in a value or an OrreryError when it is given to `parse`. */
  async toSurviveFuzzing(sample, parse) {
    await fuzz(sample, parse);
    return { pass: true, message: () => 'the parser survived' };
  },

  /** Compares numbers, nested arrays or tensors entry by entry: |a - b| ≤ tolerance·(1 + |b|). */
  toBeNear(received, expected, tolerance = 1e-5) {
    const actual = flatten(received);
    const wanted = flatten(expected);
    if (actual.length !== wanted.length) {
      return { pass: false, message: () => `got ${actual.length} values, not ${wanted.length}` };
    }
    const isNear = (a, b) =>
      Number.isFinite(b) ? Math.abs(a - b) <= tolerance * (1 + Math.abs(b)) : Object.is(a, b);
    const place = actual.findIndex((value, i) => !isNear(value, wanted[i]));
    return {
      pass: place < 0,
      message: () =>
        place < 0
          ? `all ${actual.length} values agree within ${tolerance}`
          : `value ${place} is ${actual[place]}, not ${wanted[place]} (tolerance ${tolerance})`,
    };
  },
});
