import { Rng, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { DeepSet } from '../index.js';

const pass = { training: false, rng: new Rng(0) };
const encoder = new DeepSet({ width: 4, inputWidths: [1, 8] }, new Rng(0));
const column = (values) => tf.tensor2d(values, [values.length, 1]);
const encode = (values, offsets = [0, values.length]) =>
  encoder.forward(column(values), Int32Array.from(offsets), pass).arraySync();

describe('DeepSet', () => {
  it('should follow its equation within each set, and skip empty ones', () => {
    const alone = (values) =>
      encoder.own.reduce(
        (t, own, i) =>
          tf.add(t, tf.mul(own.forward(t, pass), tf.mean(encoder.shared[i].forward(t, pass), 0))),
        encoder.input.forward(column(values), pass),
      );
    expect(encode([])).toEqual([]);
    expect(encode([1, 2, 3, 0.5, 4], [0, 0, 3, 3, 5])).toBeNear([
      alone([1, 2, 3]),
      alone([0.5, 4]),
    ]);
  });

  it('should ignore order, and give equal members equal codes', () => {
    const [a, b] = encode([1, 2, 2]);
    expect(encode([2, 1, 2])).toBeNear([b, a, b]);
  });
});
