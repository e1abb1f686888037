import { acquire, acquireCopy, adopt, peek, release, retain, tf } from '@orrery-ml/backend';
import type { Block } from '@orrery-ml/backend';
import { Gradient } from './gradient.js';
import { recorder, type CustomStep, type TapeNode } from './tape.js';

/**
 * Reused memory for an op. What the forward pass takes lasts until the backward pass is over;
 * nothing taken here may be kept beyond that.
 */
export interface OpMemory {
  /** With unspecified contents. */
  empty(length: number): Float32Array;
  zeros(length: number): Float32Array;
}

/** What the forward pass of a custom op returns. */
export interface OpResult {
  readonly values: Float32Array;
  readonly shape: readonly number[];
  /**
   * Turns the gradient of the result into one gradient for each input, in order. `wanted` tells
   * which are needed; the others may be left out. It must not write to `dy`.
   */
  readonly backward: (
    dy: Float32Array,
    memory: OpMemory,
    wanted: readonly boolean[],
  ) => readonly (Float32Array | undefined)[];
}

/** The values of a custom op's inputs; an absent input stays absent. */
export type OpValues<Inputs> = {
  readonly [I in keyof Inputs]: undefined extends Inputs[I]
    ? Float32Array | undefined
    : Float32Array;
};

/** Lends a float32 tensor's values without a copy. `read` must neither change nor keep them. */
export function withValues<Result>(
  tensor: tf.Tensor,
  read: (values: Float32Array) => Result,
): Result {
  return read(peek(tensor));
}

type OptionalTensors = readonly (tf.Tensor | undefined)[];

class Lease implements OpMemory {
  readonly #blocks: Block[] = [];
  readonly #releases: (() => void)[] = [];

  empty(length: number): Float32Array {
    const block = acquire(length);
    this.#blocks.push(block);
    return block.values;
  }

  zeros(length: number): Float32Array {
    return this.empty(length).fill(0);
  }

  hold(tensor: tf.Tensor): void {
    this.#releases.push(retain(tensor));
  }

  /** Gives the values a block of their own, without a copy if they came from this lease. */
  detach(values: Float32Array): Block {
    const blocks = this.#blocks;
    for (let i = 0; i < blocks.length; i++) {
      if (blocks[i].values === values) return blocks.splice(i, 1)[0];
    }
    return acquireCopy(values);
  }

  dispose(): void {
    for (const block of this.#blocks.splice(0)) release(block);
    for (const letGo of this.#releases.splice(0)) letGo();
  }
}

function misfit(what: string, { length }: Float32Array, shape: readonly number[]): RangeError {
  return new RangeError(`${what} has ${length} values for the shape [${shape.join(', ')}].`);
}

class RecordedOp implements CustomStep {
  constructor(
    readonly name: string,
    readonly inputs: OptionalTensors,
    readonly result: OpResult,
  ) {}

  pullBack(dy: Gradient, wanted: readonly boolean[]): (Gradient | undefined)[] {
    const lease = new Lease();
    try {
      const incoming = dy.values;
      const gradients = this.result.backward(incoming, lease, wanted);
      return this.#checked(gradients, wanted).map((values) => {
        if (values === incoming) return dy.share();
        return values && new Gradient(lease.detach(values));
      });
    } finally {
      lease.dispose();
    }
  }

  #checked(
    gradients: readonly (Float32Array | undefined)[],
    wanted: readonly boolean[],
  ): (Float32Array | undefined)[] {
    return this.inputs.map((input, i) => {
      if (!input || !wanted[i]) return undefined;
      const values = gradients[i];
      if (!values) throw new Error(`${this.name} gave no gradient for its input ${i}.`);
      if (values.length === input.size) return values;
      throw misfit(`${this.name}: gradient ${i}`, values, input.shape);
    });
  }
}

/** The same step as tfjs's own walk of the tape takes it, in `tf.grad` and the like. */
function gradientForTfjs(
  this: TapeNode,
  [given]: (tf.Tensor | null)[],
): Record<string, () => tf.Tensor> {
  if (recorder().isTapeOn()) throw new Error(`${this.kernelName} has no second derivative.`);
  const dy = new Gradient(given ? tf.clone(given) : tf.zerosLike(this.outputs[0]));
  const wanted = this.custom?.inputs.map((_, i) => i in this.inputs) ?? [];
  const byInput: Record<string, () => tf.Tensor> = {};
  this.custom?.pullBack(dy, wanted).forEach((gradient, i) => {
    const tensor = gradient?.intoTensor(this.inputs[i].shape);
    if (!tensor) return;
    // V8 puts a function that is assigned straight to a property in the old heap, where it
    // would keep the whole step alive until a full collection.
    const give = (): tf.Tensor => tensor;
    byInput[i] = give;
  });
  dy.drop();
  return byInput;
}

/**
 * Runs a differentiable op written on typed arrays, as one step of the gradient tape. `forward`
 * gets the inputs' values, which it must not change, and its `backward` may use anything it saw.
 * The op also works, with copies, under any other tfjs backend.
 *
 * @example
 * ```ts
 * const cube = (x: Tensor): Tensor =>
 *   customOp('cube', [x], ([values]) => ({
 *     values: values.map((value) => value ** 3),
 *     shape: x.shape,
 *     backward: (dy) => [dy.map((slope, i) => 3 * slope * values[i] ** 2)],
 *   }));
 * ```
 */
export function customOp<
  const Inputs extends readonly (tf.Tensor | undefined)[],
  R extends tf.Rank = tf.Rank,
>(
  name: string,
  inputs: Inputs,
  forward: (values: OpValues<Inputs>, memory: OpMemory) => OpResult,
): tf.Tensor<R> {
  const values = inputs.map((input, i) => {
    if (!input || input.dtype === 'float32') return input && peek(input);
    throw new TypeError(`${name}: input ${i} must be float32, not ${input.dtype}.`);
  });
  const lease = new Lease();
  let isOnTape = false;
  try {
    const result = forward(values as OpValues<Inputs>, lease);
    const shape = [...result.shape];
    if (result.values.length !== tf.util.sizeFromShape(shape)) {
      throw misfit(`${name}: the result`, result.values, shape);
    }
    const output = adopt(lease.detach(result.values), shape);
    const { state } = recorder();
    isOnTape = recorder().isTapeOn();
    if (!isOnTape) return output as tf.Tensor<R>;

    const present: Record<string, tf.Tensor> = {};
    inputs.forEach((input, i) => {
      if (!input) return;
      present[i] = input;
      lease.hold(input);
    });
    lease.hold(output);
    state.activeTape?.push({
      id: state.nextTapeNodeId++,
      kernelName: name,
      inputs: present,
      outputs: [output],
      saved: [lease],
      gradient: gradientForTfjs,
      custom: new RecordedOp(name, inputs, result),
    });
    return output as tf.Tensor<R>;
  } finally {
    if (!isOnTape) lease.dispose();
  }
}
