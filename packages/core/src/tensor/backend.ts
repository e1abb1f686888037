import * as backend from '@orrery-ml/backend';
import type { BackendInfo, BackendSettings } from '@orrery-ml/backend';
import { OrreryError } from '../errors.js';

/**
 * Changes the implementation of the routines or their threads, and tells what they now run on.
 * Tensors that exist stay valid.
 */
export function configureBackend(settings: BackendSettings): BackendInfo {
  try {
    return backend.configureBackend(settings);
  } catch (cause) {
    throw new OrreryError('backend', (cause as Error).message, { cause });
  }
}

/** What the routines run on: `ORRERY_BACKEND`, or the first of native, WebAssembly, TypeScript. */
export function backendInfo(): BackendInfo {
  return configureBackend({});
}
