import { expect } from 'vitest';
import { fuzz } from './fuzz.mjs';

function flatten(value) {
  if (typeof value === 'number') return [value];
  if (typeof value.dataSync === 'function') return value.dataSync();
  if (ArrayBuffer.isView(value)) return value;
  return Array.from(value).flatMap((part) => Array.from(flatten(part)));
}

/** The numbers in a value, and the value with each of them as 0. */
function apart(value) {
  const numbers = [];
  const rest = JSON.stringify(value, (_, each) =>
    typeof each === 'number' ? numbers.push(each) && 0 : each,
  );
  return { numbers, rest: JSON.parse(rest) };
}

expect.extend({
  /** Plain data of the same form and text, whose numbers are near as for `toBeNear`. */
  toBeNearThroughout(received, expected, tolerance) {
    const [actual, wanted] = [apart(received), apart(expected)];
    expect(actual.rest).toEqual(wanted.rest);
    expect(actual.numbers).toBeNear(wanted.numbers, tolerance);
    return { pass: true, message: () => 'they are near' };
  },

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
