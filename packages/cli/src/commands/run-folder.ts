import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { OrreryError } from '@orrery-ml/core';
import type { CheckpointStore, FitOptions, Run } from '@orrery-ml/train';
import { checkpointFile, writeFileAtomically } from '@orrery-ml/train/node';
import { withCommand } from '../report/command.js';
import type { Report } from '../report/document.js';
import { reportHtml } from '../report/html.js';
import { mean } from '../statistics.js';

const CHECKPOINT = 'checkpoint.safetensors';
const MODEL = 'model.safetensors';
export const COMPARISON = 'comparison.json';
export const RUN_FILES = [MODEL, 'metrics.json', 'run.json'] as const;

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
    /^((checkpoint|model)\.safetensors|(metrics|run)\.json|report\.html)(\.probe)?\.\d+\.partial$/.test(
      name,
    );
  for (const name of (await readdir(folder)).filter(isLeftover))
    await rm(join(folder, name), { force: true });
}

/** Checks that a run may go into the folder, and returns the place for its checkpoint. */
export async function claimFolder(
  folder: string,
  { resume, overwrite }: { resume?: boolean; overwrite?: boolean },
): Promise<CheckpointStore> {
  const has = (file: string): boolean => existsSync(join(folder, file));
  if (!overwrite && (has(CHECKPOINT) ? !resume : has(MODEL) || has(COMPARISON))) {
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

/** A comparison goes on in its own folder, but would replace the report of a run. */
export async function claimComparisonFolder(folder: string): Promise<void> {
  if ([CHECKPOINT, MODEL].some((file) => existsSync(join(folder, file))))
    throw new OrreryError('file', `${folder} already holds a run. Choose another --out.`);
  await checkWritable(join(folder, COMPARISON));
}

export const metricsOf = (run: Run): object => ({
  formatVersion: 1,
  validation: run.validation,
  test: run.test,
  epochs: run.history.length,
  bestEpoch: run.bestEpoch,
  secondsPerEpoch: mean(run.history.map(({ seconds }) => seconds)),
  backend: run.backend.name,
  stopped: run.stop.reason,
});

/** The contents of a run's files, with the model first. */
export function runFiles(
  run: Run,
  { seed = 0, splitSeed = seed }: Pick<FitOptions, 'seed' | 'splitSeed'>,
): Record<(typeof RUN_FILES)[number], string | Uint8Array> {
  const { model, history, training, split, notes } = run;
  const record = {
    formatVersion: 1,
    model: model.name,
    options: model.options,
    training,
    seed,
    splitSeed,
    notes,
    split,
    history,
  };
  return {
    [MODEL]: model.toBytes(),
    'metrics.json': `${JSON.stringify(metricsOf(run), null, 2)}\n`,
    'run.json': `${JSON.stringify(record)}\n`,
  };
}

/** @param command - The arguments that repeat the work. */
export async function writeReport(
  folder: string,
  report: Report,
  command: readonly string[],
): Promise<void> {
  await writeFileAtomically(
    join(folder, 'report.html'),
    await reportHtml(withCommand(report, command)),
  );
}
