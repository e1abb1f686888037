// Access to the memory under tensors, for core's custom ops. Under another tfjs backend each
// function falls back on copies.
import * as tf from '@tensorflow/tfjs-core';
import { acquireCopy, release, type Block } from '../pool.js';
import { OrreryBackend } from './backend.js';

/** A float32 tensor's values, to be read only, and only while the tensor lives. */
export function peek(tensor: tf.Tensor): Float32Array {
  tensor.throwIfDisposed();
  const { backend } = tf.engine();
  if (backend instanceof OrreryBackend) return backend.floats(tensor);
  return tensor.dataSync<'float32'>();
}

/** A tensor that takes over the block. */
export function adopt(block: Block, shape: number[]): tf.Tensor {
  const engine = tf.engine();
  const { backend } = engine;
  if (backend instanceof OrreryBackend) {
    return engine.makeTensorFromTensorInfo({
      dataId: backend.hold(block),
      shape,
      dtype: 'float32',
    });
  }
  const tensor = engine.makeTensor(block.values.slice(), shape, 'float32');
  release(block);
  return tensor;
}

/** Keeps a tensor's memory from reuse, even if it is disposed, until the result is called. */
export function retain(tensor: tf.Tensor): () => void {
  const engine = tf.engine();
  const { backend } = engine;
  if (!(backend instanceof OrreryBackend)) return () => undefined;
  const { dataId } = tensor; // a variable may be given another one
  backend.incRef(dataId);
  return () => {
    if (backend.disposeData(dataId)) engine.removeDataId(dataId, backend);
  };
}

/** Edits a variable in place. Whatever shares its memory keeps the old values. */
export function update(variable: tf.Variable, edit: (values: Float32Array) => void): void {
  const { backend } = tf.engine();
  const values = peek(variable);
  if (backend instanceof OrreryBackend && backend.isExclusive(variable)) {
    edit(values);
    return;
  }
  const block = acquireCopy(values);
  edit(block.values);
  const edited = adopt(block, variable.shape);
  variable.assign(edited);
  edited.dispose();
}
