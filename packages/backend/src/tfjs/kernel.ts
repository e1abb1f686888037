import type { TensorInfo } from '@tensorflow/tfjs-core';
import type { OrreryBackend } from './backend.js';

export interface KernelCall {
  readonly inputs: Readonly<Record<string, TensorInfo>>;
  readonly attrs: Readonly<Record<string, unknown>>;
  readonly backend: OrreryBackend;
}

/** A fast kernel. It returns nothing for a case that it leaves to the stock one. */
export type Kernel = (call: KernelCall) => TensorInfo | undefined;

export function product(shape: readonly number[], from = 0, to = shape.length): number {
  let size = 1;
  for (let axis = from; axis < to; axis++) size *= shape[axis];
  return size;
}

export const isFloat = (tensor: TensorInfo): boolean => tensor.dtype === 'float32';
