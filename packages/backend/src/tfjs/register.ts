import * as tf from '@tensorflow/tfjs-core';
import '../generated/gradients.js';
import { arithmeticKernels } from './arithmetic-kernels.js';
import { BACKEND_NAME, OrreryBackend } from './backend.js';
import type { Kernel, KernelCall } from './kernel.js';
import { layoutKernels } from './layout-kernels.js';

/** Above every stock backend, so tfjs picks this one unless told otherwise. */
const PRIORITY = 10;

/** Registers every stock CPU kernel under our name, with the fast ones in front. */
export function registerBackend(): void {
  if (tf.engine().backendNames().includes(BACKEND_NAME)) return;
  tf.registerBackend(BACKEND_NAME, () => new OrreryBackend(), PRIORITY);
  const fastKernels: Partial<Record<string, Kernel>> = { ...arithmeticKernels, ...layoutKernels };
  for (const stock of tf.getKernelsForBackend('cpu')) {
    const fast = fastKernels[stock.kernelName];
    tf.registerKernel({
      ...stock,
      backendName: BACKEND_NAME,
      kernelFunc: fast
        ? (call) => fast(call as KernelCall) ?? stock.kernelFunc(call)
        : stock.kernelFunc,
    });
  }
}
