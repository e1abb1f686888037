import { statSync } from 'node:fs';
import { OrreryError, type Dataset } from '@orrery-ml/core';
import type { Prediction, TrainedModel } from '@orrery-ml/train';
import { loadModel, writeFileAtomically } from '@orrery-ml/train/node';
import Papa from 'papaparse';
import type { Context } from '../context.js';
import { readData, startBackend, type ComputeFlags, type DataFlags } from '../flags.js';
import { print, printJson } from '../terminal.js';
import { checkWritable } from './run-folder.js';

type Column = readonly [
  name: string,
  cell: (prediction: Prediction) => string | number | undefined,
];

/** Text that a spreadsheet would run: it starts like a formula, and is not just a number. */
const FORMULA = /^(?![+-]?[\d.,]*(?:e[+-]?\d+)?\s*$)[=+\-@\t\r]/i;

function columnsOf(model: TrainedModel, data: Dataset, withErrors: boolean): Column[] {
  const { table } = data;
  const own =
    table?.columns.map((name, i): Column => [name, ({ row }) => table.rows[row][i]]) ?? [];
  const isPerNode = model.signature.level === 'node';
  const added: Column[] = [
    ...(isPerNode
      ? [['row', ({ row }) => row] as Column, ['node', ({ node }) => node] as Column]
      : []),
    ...model.targets.map(({ name }): Column => [`predicted_${name}`, ({ values }) => values[name]]),
    ...model.targets.flatMap(({ name, classes = [] }) =>
      classes.map((label): Column => [
        `probability_${name}_${label}`,
        ({ probabilities }) => probabilities?.[name][label],
      ]),
    ),
    ...(withErrors ? [['error', ({ error }) => error] as Column] : []),
  ];
  // An input column keeps its values, but gives way by name to one that programs will look for.
  const taken = new Set(added.map(([name]) => name));
  return [
    ...own.map(([name, cell]): Column => [taken.has(name) ? `input_${name}` : name, cell]),
    ...added,
  ];
}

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
  flags: DataFlags & ComputeFlags & { out: string },
): Promise<void> {
  startBackend(context, flags);
  const model = await loadModel(context.registry, run);
  await checkWritable(flags.out);
  checkOutput(flags.out, [flags.data, run]);
  const data = await readData(context, flags, {
    target: [],
    exclude: model.targets.map(({ name }) => name),
  });
  const { batchSize, memoryBudget } = flags;
  const predictions = await model.predict(data, {
    batchSize,
    memoryBudget,
    onProgress: context.display.onEvent,
  });

  const columns = columnsOf(model, data, flags.skipInvalid ?? false);
  const rows = [
    columns.map(([name]) => name),
    ...predictions.map((prediction) => columns.map(([, cell]) => cell(prediction) ?? '')),
  ];
  await writeFileAtomically(
    flags.out,
    `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`,
  );
  context.display.clear();
  const invalid = data.skipped.length;
  if (flags.json) printJson({ out: flags.out, rows: predictions.length, invalid });
  else
    print(
      `Wrote ${predictions.length} rows to ${flags.out}${invalid > 0 ? `; ${invalid} of them have an error and no prediction` : ''}.`,
    );
}
