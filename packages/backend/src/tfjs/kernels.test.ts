import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { backends, forAll, oddSize, smallSize } from '../backends.fixture.js';
import { configureBackend, tf, update } from '../index.js';

tf.env().set('PROD', true); // silences the stock backend's banner

const shape = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 });
const sizeOf = (dimensions) => dimensions.reduce((a, b) => a * b, 1);

function evaluate(backend, operation, inputs, withGradients) {
  void tf.setBackend(backend);
  return tf.tidy(() => {
    const tensors = inputs.map(([values, dimensions]) => tf.tensor(values, dimensions));
    const result = operation(...tensors);
    const objective = (...xs) => tf.sum(tf.sin(operation(...xs)));
    const gradients = withGradients && result.size > 0 ? tf.grads(objective)(tensors) : [];
    return [result, ...gradients].map((tensor) => ({
      shape: tensor.shape,
      values: tensor.dataSync(),
    }));
  });
}

/** Our kernel against the stock one, in value and in gradient. */
function expectStock(random, operation, shapes, withGradients = true) {
  const inputs = shapes.map((dimensions) => [random.floats(sizeOf(dimensions)), dimensions]);
  const expected = evaluate('cpu', operation, inputs, withGradients);
  const actual = evaluate('orrery', operation, inputs, withGradients);
  expect(actual.map((each) => each.shape)).toEqual(expected.map((each) => each.shape));
  expect(actual.map((each) => each.values)).toBeNear(
    expected.map((each) => each.values),
    1e-4,
  );
}

describe.each(backends)('tfjs kernels on %s', (name) => {
  beforeEach(async () => {
    configureBackend({ name });
    await tf.setBackend('orrery');
  });

  it.each(['add', 'sub', 'mul', 'div', 'maximum', 'minimum'])('should broadcast %s', (op) => {
    const axis = fc.tuple(fc.constantFrom(0, 1, 2, 3, 4, 17), fc.boolean(), fc.boolean());
    forAll(
      { axes: fc.array(axis, { maxLength: 4 }), dropped: fc.nat(2) },
      (drawn, random) => {
        const left = drawn.axes.map(([length, isFull]) => (isFull ? length : 1));
        const right = drawn.axes.map(([length, , isFull]) => (isFull ? length : 1));
        const operation = (a, b) => tf[op](a, op === 'div' ? tf.add(b, 2) : b);
        // tfjs's gradients of maximum and minimum do not undo a broadcast.
        const withGradients = !op.endsWith('imum');
        expectStock(random, operation, [left, right.slice(drawn.dropped)], withGradients);
      },
      30,
    );
  });

  it.each(['abs', 'exp', 'neg', 'relu', 'sigmoid', 'softplus', 'square', 'tanh', 'softmax'])(
    'should compute %s',
    (op) => {
      forAll({ shape }, (drawn, random) => expectStock(random, tf[op], [drawn.shape]), 8);
    },
  );

  it.each(['sum', 'mean', 'max'])('should compute %s over any axes', (op) => {
    forAll(
      { shape, mask: fc.nat(15), keep: fc.boolean() },
      (drawn, random) => {
        const axes = drawn.shape.map((_, i) => i).filter((i) => (drawn.mask >> i) & 1);
        expectStock(random, (x) => tf[op](x, axes.length ? axes : undefined, drawn.keep), [
          drawn.shape,
        ]);
      },
      30,
    );
  });

  it('should multiply batches of matrices', () => {
    const lead = fc.constantFrom([1], [3]);
    const flags = { flipA: fc.boolean(), flipB: fc.boolean() };
    forAll(
      { m: smallSize, n: oddSize, k: smallSize, lead, other: lead, ...flags },
      (d, random) => {
        const a = [...d.lead, ...(d.flipA ? [d.k, d.m] : [d.m, d.k])];
        const b = [...d.other, ...(d.flipB ? [d.n, d.k] : [d.k, d.n])];
        const canDifferentiate = d.lead === d.other && d.k > 0; // tfjs's own limits
        expectStock(random, (x, y) => tf.matMul(x, y, d.flipA, d.flipB), [a, b], canDifferentiate);
      },
      30,
    );
  });

  it('should transpose, slice, concatenate and gather along any axis', () => {
    forAll(
      { shape, order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }) },
      (drawn, random) => {
        const order = drawn.order.filter((axis) => axis < drawn.shape.length);
        const [axis] = order;
        const begin = drawn.shape.map((length, i) => (i === axis ? length >> 1 : 0));
        const indices = random.integers(4, drawn.shape[axis]);
        expectStock(random, (x) => tf.transpose(x, order), [drawn.shape]);
        expectStock(random, (x) => tf.slice(x, begin), [drawn.shape]);
        expectStock(random, (a, b) => tf.concat([a, b], axis), [
          drawn.shape,
          drawn.shape.with(axis, 2),
        ]);
        expectStock(random, (x) => tf.gather(x, indices, axis), [drawn.shape]);
      },
    );
  });

  it('should throw on an index out of range, and leak nothing', () => {
    const x = tf.ones([3, 2]);
    const before = tf.backend().numDataIds();
    expect(() => tf.gather(x, [0, 3])).toThrow(/index 3/);
    expect(() => tf.unsortedSegmentSum(x, [0, 1, 2], 2)).toThrow(/index 2/);
    expect(tf.backend().numDataIds()).toBe(before);
  });

  it('should never hand out memory that is reused', () => {
    const x = tf.add(tf.tensor([1, 2, 3, 4], [2, 2]), 1);
    const read = x.dataSync();
    const view = tf.slice(x, [1, 0], [1, 1]);
    const whole = tf.slice(x, [0, 0]);
    x.dispose();
    tf.add(tf.zeros([2, 2]), 9);
    expect([read, view, whole]).toBeNear([2, 3, 4, 5, 4, 2, 3, 4, 5]);
  });

  it('should edit a variable without touching what shares its memory', () => {
    const given = Float32Array.of(1, 2);
    const variable = tf.variable(tf.tensor(given));
    update(variable, (values) => values.fill(3));
    const snapshot = tf.clone(variable);
    update(variable, (values) => values.fill(4));
    expect([given, snapshot, variable]).toBeNear([1, 2, 3, 3, 4, 4]);
  });
});
