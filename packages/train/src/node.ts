import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { OrreryError, type Registry } from '@orrery-ml/core';
import type { CheckpointStore } from './files/checkpoint.js';
import { modelFromBytes } from './load.js';
import type { TrainedModel } from './model.js';

/** Writes a file whole or not at all: until the last moment, an earlier one stays as it was. */
export async function writeFileAtomically(
  path: string,
  contents: Uint8Array | string,
): Promise<void> {
  const temporary = `${path}.${process.pid}.partial`;
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(temporary, 'w');
    try {
      await file.writeFile(contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const reason = (cause as Error).message.split(',')[0];
    throw new OrreryError(
      'file',
      `Cannot write ${path} (${reason}). Choose another place, or free some space.`,
      { cause },
    );
  }
}

/** Saves the whole model as one safetensors file. */
export function saveModel(model: TrainedModel, path: string): Promise<void> {
  return writeFileAtomically(path, model.toBytes());
}

/** Opens a model file, or the `model.safetensors` in a run's folder. */
export async function loadModel(registry: Registry, path: string): Promise<TrainedModel> {
  let file = path;
  let bytes: Uint8Array;
  try {
    if ((await stat(path)).isDirectory()) file = join(path, 'model.safetensors');
    bytes = await readFile(file);
  } catch (cause) {
    const reason = (cause as Error).message.split(',')[0];
    throw new OrreryError(
      'file',
      `Cannot read ${file} (${reason}). Give the folder of a run, or a model file.`,
      { cause },
    );
  }
  return modelFromBytes(registry, bytes, file);
}

/** Keeps a run's checkpoint in a file. If the file exists, the run goes on from it. */
export function checkpointFile(path: string): CheckpointStore {
  return {
    name: path,
    load: async () => (existsSync(path) ? readFile(path) : undefined),
    save: (bytes) => writeFileAtomically(path, bytes),
  };
}
