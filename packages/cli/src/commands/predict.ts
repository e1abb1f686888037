import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { OrreryError } from '@orrery-ml/core';
import { averagePredictions, type Prediction } from '@orrery-ml/train';
import { writeFileAtomically } from '@orrery-ml/train/node';
import Papa from 'papaparse';
import type { Context } from '../context.js';
import { readData, startBackend, type ComputeFlags, type DataFlags } from '../flags.js';
import { print, printJson } from '../terminal.js';
import { openModel, type SavedModelFlags } from './open-model.js';
import { embeddingRows, predictionRows } from './prediction-rows.js';
import { checkWritable } from './run-folder.js';

/** Text that a spreadsheet would run: it starts like a formula, and is not just a number. */
const FORMULA = /^(?![+-]?[\d.,]*(?:e[+-]?\d+)?\s*$)[=+\-@\t\r]/i;

async function checkOutput(flag: string, out: string, inputs: readonly string[]): Promise<void> {
  await checkWritable(out);
  const target = statSync(out, { throwIfNoEntry: false });
  if (target?.isDirectory())
    throw new OrreryError('file', `${flag} ${out} is a folder. Give the name of a CSV file.`);
  const isInput = inputs
    .map((path) => statSync(path, { throwIfNoEntry: false }))
    .some((input) => input && input.ino === target?.ino && input.dev === target.dev);
  if (isInput || out.endsWith('.safetensors')) {
    throw new OrreryError(
      'file',
      `${flag} ${out} would replace the data or a model. Choose another name.`,
    );
  }
}

const writeCsv = (path: string, rows: (string | number)[][]): Promise<void> =>
  writeFileAtomically(path, `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`);

/** Several runs predict as an ensemble. */
export async function predictCommand(
  context: Context,
  runs: readonly string[],
  flags: DataFlags & ComputeFlags & SavedModelFlags & { out: string; embeddings?: string },
): Promise<void> {
  startBackend(context, flags);
  const models = await Promise.all(runs.map((run) => openModel(context, run, flags)));
  const [model] = models;
  await checkOutput('--out', flags.out, [flags.data, ...runs]);
  if (flags.embeddings !== undefined) {
    if (runs.length > 1)
      throw new OrreryError(
        'option',
        'Each run has a latent space of its own. Give --embeddings one run.',
      );
    await checkOutput('--embeddings', flags.embeddings, [flags.data, ...runs]);
    if (resolve(flags.embeddings) === resolve(flags.out))
      throw new OrreryError('file', '--embeddings and --out name the same file. Choose two names.');
  }
  const data = await readData(context, flags, {
    ...model.readOptions,
    target: [],
    exclude: model.signature.level === 'link' ? [] : model.targets.map(({ name }) => name),
  });
  const { batchSize, memoryBudget, coverage, skipInvalid = false } = flags;
  const options = { batchSize, memoryBudget, coverage, onProgress: context.display.onEvent };
  const all: Prediction[][] = [];
  for (const each of models) all.push(await each.predict(data, options));
  const predictions = all.length > 1 ? averagePredictions(all) : all[0];

  if (flags.embeddings !== undefined)
    await writeCsv(flags.embeddings, embeddingRows(data, await model.embed(data), skipInvalid));
  const rows = predictionRows(model, data, predictions, skipInvalid);
  await writeCsv(flags.out, rows);
  context.display.clear();
  const invalid = data.skipped.length;
  if (flags.json) printJson({ out: flags.out, rows: rows.length - 1, invalid });
  else
    print(
      `Wrote ${rows.length - 1} rows to ${flags.out}${invalid > 0 ? `; ${invalid} of them have an error and no prediction` : ''}.`,
    );
}
