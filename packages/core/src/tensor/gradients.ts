import { tf } from '@orrery-ml/backend';
import { recorder, type TapeNode } from './tape.js';

/** A value and its gradients. The caller owns all of them. */
export interface Differentiated {
  readonly value: tf.Scalar;
  /** One for each input, in order; `undefined` where the value does not depend on it. */
  readonly gradients: (tf.Tensor | undefined)[];
}

/** The ids of the tensors that were computed from the inputs. */
function descendants(tape: readonly TapeNode[], inputs: readonly tf.Tensor[]): Set<number> {
  const ids = new Set(inputs.map((input) => input.id));
  for (const node of tape) {
    if (!Object.values(node.inputs).some((input) => ids.has(input.id))) continue;
    for (const output of node.outputs) if (output.dtype === 'float32') ids.add(output.id);
  }
  return ids;
}

function pullBack(node: TapeNode, live: Set<number>, totals: Map<number, tf.Tensor>): void {
  const dys = node.outputs.map((output) => totals.get(output.id) ?? null);
  if (dys.every((dy) => dy === null)) return;
  const inputs = Object.entries(node.inputs).filter(([, input]) => live.has(input.id));
  if (inputs.length === 0) return;

  const parts = tf.tidy(() => {
    const byInput = node.gradient?.call({ ...node, inputs: Object.fromEntries(inputs) }, dys);
    const used = [...dys];
    return inputs.map(([name, input]) => {
      let part = byInput?.[name]?.();
      if (!part || !tf.util.arraysEqual(part.shape, input.shape)) {
        const problem = `has no gradient of shape [${input.shape.join(', ')}] for its input "${name}"`;
        throw new Error(`${node.kernelName} ${problem}. Write the step with customOp.`);
      }
      if (used.includes(part)) part = tf.clone(part); // each total is disposed on its own
      used.push(part);
      return part;
    });
  });
  inputs.forEach(([, input], i) => {
    const earlier = totals.get(input.id);
    totals.set(input.id, earlier ? tf.add(earlier, parts[i]) : parts[i]);
    if (earlier) tf.dispose([earlier, parts[i]]);
  });
  for (const dy of dys) dy?.dispose();
}

function forget(node: TapeNode | undefined): void {
  for (const saved of node?.saved ?? []) saved.dispose();
}

/**
 * Runs `compute` and differentiates its scalar result with respect to `inputs`, which must exist
 * beforehand. Unlike `tf.grads`, it frees each step of the tape as soon as it has passed it, and
 * leaks nothing when `compute` throws.
 */
export function valueAndGradients(
  compute: () => tf.Tensor,
  inputs: readonly tf.Tensor[],
): Differentiated {
  const engine = recorder();
  if (engine.isTapeOn()) throw new Error('valueAndGradients cannot be nested in another gradient.');
  let gradients: (tf.Tensor | undefined)[] = [];
  const [value] = tf.tidy(() => {
    engine.startTape();
    const tape = engine.state.activeTape ?? [];
    try {
      let result: tf.Tensor;
      try {
        result = tf.tidy(compute);
      } finally {
        engine.endTape();
      }
      if (result.rank !== 0) {
        throw new RangeError(`valueAndGradients needs a scalar, not [${result.shape.join(', ')}].`);
      }
      const live = descendants(tape, inputs);
      const totals = new Map<number, tf.Tensor>([[result.id, tf.scalar(1)]]);
      while (tape.length > 0) {
        pullBack(tape[tape.length - 1], live, totals);
        forget(tape.pop());
      }
      gradients = inputs.map((input) => totals.get(input.id));
      return [result, ...gradients.filter((gradient) => gradient !== undefined)];
    } finally {
      tape.forEach(forget);
      engine.state.activeTape = null;
    }
  });
  return { value: value as tf.Scalar, gradients };
}
