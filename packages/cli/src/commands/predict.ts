import { statSync } from 'node:fs';
import { OrreryError } from '@orrery-ml/core';
import { writeFileAtomically } from '@orrery-ml/train/node';
import Papa from 'papaparse';
import type { Context } from '../context.js';
import { readData, startBackend, type ComputeFlags, type DataFlags } from '../flags.js';
import { print, printJson } from '../terminal.js';
import { openModel } from './open-model.js';
import { predictionRows } from './prediction-rows.js';
import { checkWritable } from './run-folder.js';

/** Text that a spreadsheet would run: it starts like a formula, and is not just a number. */
const FORMULA = /^(?![+-]?[\d.,]*(?:e[+-]?\d+)?\s*$)[=+\-@\t\r]/i;

function checkOutput(out: string, inputs: readonly string[]): void {
  const target = statSync(out, { throwIfNoEntry: false });
  if (target?.isDirectory())
    throw new OrreryError('file', `--out ${out} is a folder. Give the name of a CSV file.`);
  const isInput = inputs
    .map((path) => statSync(path, { throwIfNoEntry: false }))
    .some((input) => input && input.ino === target?.ino && input.dev === target.dev);
  if (isInput || out.endsWith('.safetensors')) {
    throw new OrreryError(
      'file',
      `--out ${out} would replace the data or a model. Choose another name.`,
    );
  }
}

export async function predictCommand(
  context: Context,
  run: string,
  flags: DataFlags & ComputeFlags & { out: string; set?: string[] },
): Promise<void> {
  startBackend(context, flags);
  const model = await openModel(context, run, flags.set);
  await checkWritable(flags.out);
  checkOutput(flags.out, [flags.data, run]);
  const data = await readData(context, flags, {
    ...model.readOptions,
    target: [],
    exclude: model.targets.map(({ name }) => name),
  });
  const { batchSize, memoryBudget } = flags;
  const predictions = await model.predict(data, {
    batchSize,
    memoryBudget,
    onProgress: context.display.onEvent,
  });

  const rows = predictionRows(model, data, predictions, flags.skipInvalid ?? false);
  await writeFileAtomically(
    flags.out,
    `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`,
  );
  context.display.clear();
  const invalid = data.skipped.length;
  if (flags.json) printJson({ out: flags.out, rows: rows.length - 1, invalid });
  else
    print(
      `Wrote ${rows.length - 1} rows to ${flags.out}${invalid > 0 ? `; ${invalid} of them have an error and no prediction` : ''}.`,
    );
}
