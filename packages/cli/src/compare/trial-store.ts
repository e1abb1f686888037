// The trials of a comparison on disk. Each is a run's folder, and `trial.json` marks it as finished.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Case } from '@orrery-ml/train';
import { writeFileAtomically } from '@orrery-ml/train/node';
import { RUN_FILES, writeReport } from '../commands/run-folder.js';
import type { Report } from '../report/document.js';
import { CASES, REPORT_DATA } from './run-trial.js';
import type { Parcel } from './runner.js';
import { resultSchema, type TrialResult } from './trial.js';

const MARKER = 'trial.json';

export type HeldOutCases = Record<'validation' | 'test', Case[]>;

const readJson = (path: string): Promise<unknown> =>
  readFile(path, 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);

export async function keptResult(folder: string): Promise<TrialResult | undefined> {
  return resultSchema.safeParse(await readJson(join(folder, MARKER))).data;
}

export async function keptCases(folder: string): Promise<HeldOutCases | undefined> {
  return (await readJson(join(folder, CASES))) as HeldOutCases | undefined;
}

/** A failure is not kept, so the next comparison tries again. Only files of known names are written. */
export async function keepResult(
  folder: string,
  { value, files }: Parcel,
  command: readonly string[],
): Promise<TrialResult> {
  const result = resultSchema.safeParse(value).data;
  if (result && 'error' in result) return result;
  if (!result || ![...RUN_FILES, REPORT_DATA].every((name) => name in files))
    return {
      error: 'The worker sent a result of another form. Use the same release on all machines.',
    };
  for (const name of [...RUN_FILES, CASES].filter((each) => each in files))
    await writeFileAtomically(join(folder, name), files[name]);
  await writeReport(
    folder,
    JSON.parse(new TextDecoder().decode(files[REPORT_DATA])) as Report,
    command,
  );
  await writeFileAtomically(join(folder, MARKER), `${JSON.stringify(result)}\n`);
  return result;
}
