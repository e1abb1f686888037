import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { OrreryError } from '@orrery-ml/core';
import type { CheckpointStore, Run } from '@orrery-ml/train';
import { checkpointFile, saveModel, writeFileAtomically } from '@orrery-ml/train/node';

const CHECKPOINT = 'checkpoint.safetensors';
const MODEL = 'model.safetensors';

/** Fails now, not after the work, if `path` cannot be written. */
export async function checkWritable(path: string): Promise<void> {
  const probe = `${path}.probe`;
  try {
    await writeFileAtomically(probe, '');
  } catch (error) {
    throw new OrreryError('file', (error as Error).message.replace(probe, path), { cause: error });
  }
  await rm(probe);
}

/** The files that a run was writing when it was killed. */
async function removeLeftovers(folder: string): Promise<void> {
  const isLeftover = (name: string): boolean =>
    /^((checkpoint|model)\.safetensors|(metrics|run)\.json)(\.probe)?\.\d+\.partial$/.test(name);
  for (const name of (await readdir(folder)).filter(isLeftover))
    await rm(join(folder, name), { force: true });
}

/** Checks that a run may go into the folder, and returns the place for its checkpoint. */
export async function claimFolder(
  folder: string,
  { resume, overwrite }: { resume?: boolean; overwrite?: boolean },
): Promise<CheckpointStore> {
  const has = (file: string): boolean => existsSync(join(folder, file));
  if (!overwrite && (has(CHECKPOINT) ? !resume : has(MODEL))) {
    const orResume = has(CHECKPOINT) ? '--resume to go on with it, or ' : '';
    throw new OrreryError(
      'file',
      `${folder} already holds a run. Choose another --out, or add ${orResume}--overwrite to replace it.`,
    );
  }
  await checkWritable(join(folder, MODEL));
  await removeLeftovers(folder);
  const store = checkpointFile(join(folder, CHECKPOINT));
  return resume ? store : { ...store, load: () => Promise.resolve(undefined) };
}

/** Writes the model, then `metrics.json` and `run.json`, and returns what the former holds. */
export async function writeRun(folder: string, run: Run, seed: number): Promise<object> {
  const { model, history, training, split, notes } = run;
  const metrics = {
    formatVersion: 1,
    validation: run.validation,
    test: run.test,
    epochs: history.length,
    bestEpoch: run.bestEpoch,
    secondsPerEpoch: history.reduce((sum, { seconds }) => sum + seconds, 0) / history.length,
    backend: run.backend.name,
    stopped: run.stop.reason,
  };
  const record = {
    formatVersion: 1,
    model: model.name,
    options: model.options,
    training,
    seed,
    notes,
    split,
    history,
  };
  await saveModel(model, join(folder, MODEL));
  await writeFileAtomically(join(folder, 'metrics.json'), `${JSON.stringify(metrics, null, 2)}\n`);
  await writeFileAtomically(join(folder, 'run.json'), `${JSON.stringify(record)}\n`);
  return metrics;
}
