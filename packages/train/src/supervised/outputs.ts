import { checkPositiveIntegers, OrreryError, pacer, Rng, tf } from '@orrery-ml/core';
import type { DataKind, DataKinds, Item, Pass, Tensor2D } from '@orrery-ml/core';
import { chunks } from '../lists.js';
import { DEFAULT_MEMORY_BUDGET } from '../loop/settings.js';
import type { Built, PredictOptions } from '../pipeline.js';
import { isPerPart } from './examples.js';
import type { ItemKind } from './item-kind.js';
import { prepareItems } from './prepare.js';

function rowsOf<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  { signature }: Built<Kind>,
  items: readonly Item<Kind>[],
): number {
  if (!isPerPart(signature.level)) return items.length;
  return items.reduce((count, item) => count + kind.size(item), 0);
}

export function checkedForward<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  model: Built<Kind>,
  items: readonly Item<Kind>[],
  pass: Pass,
  batch = kind.batch(items),
): Tensor2D {
  const network = model.network as {
    forward(batch: DataKinds[Kind]['batch'], pass: Pass): Tensor2D;
  };
  const outputs = network.forward(batch, pass);
  const shape = [rowsOf(kind, model, items), model.signature.outputs];
  if (tf.util.arraysEqual(outputs.shape, shape)) return outputs;
  throw new OrreryError(
    'plugin',
    `${network.constructor.name}.forward must return [${shape.join(', ')}] here, not [${outputs.shape.join(', ')}].`,
  );
}

/** The network's outputs for one batch in prediction mode. */
export function batchOutputs<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  model: Built<Kind>,
  items: readonly Item<Kind>[],
): Float32Array {
  const pass = { training: false, rng: new Rng('prediction') };
  return tf.tidy(() => checkedForward(kind, model, items, pass).dataSync<'float32'>());
}

/** The network's outputs in prediction mode, `[items or their parts, outputs]`. */
export async function computeOutputs<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  model: Built<Kind>,
  items: readonly Item<Kind>[],
  batchSize: number,
  signal?: AbortSignal,
): Promise<Float32Array> {
  const outputs = new Float32Array(rowsOf(kind, model, items) * model.signature.outputs);
  let at = 0;
  for (const members of chunks(items, batchSize)) {
    if (pacer.isDue()) await pacer.pause();
    signal?.throwIfAborted();
    const values = batchOutputs(kind, model, members);
    outputs.set(values, at);
    at += values.length;
  }
  return outputs;
}

/** The same for items that are new to the model, and so are not yet prepared. */
export async function prepareAndCompute<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  model: Built<Kind>,
  items: readonly Item<Kind>[],
  options: PredictOptions,
): Promise<Float32Array> {
  const { batchSize = 32, memoryBudget = DEFAULT_MEMORY_BUDGET } = options;
  checkPositiveIntegers(model.definition.name, { batchSize });
  await prepareItems(kind, model, items, { batchSize, memoryBudget }, options);
  return computeOutputs(kind, model, items, batchSize, options.signal);
}
