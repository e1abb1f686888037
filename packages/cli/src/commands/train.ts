import { join } from 'node:path';
import { fit, type Stop } from '@orrery-ml/train';
import { writeFileAtomically } from '@orrery-ml/train/node';
import { findModel, type Context } from '../context.js';
import { readData, startBackend } from '../flags.js';
import { INTERRUPTED, interruptibly } from '../interrupt.js';
import { withoutFlags } from '../report/command.js';
import { runReport } from '../report/run-report.js';
import { formatMetrics, formatRows, print, printJson } from '../terminal.js';
import { claimFolder, metricsOf, runFiles, writeReport } from './run-folder.js';
import { checkRequest, readingOf, requestFor, sharedRequest } from './train-request.js';
import { testReading, type RunFlags } from './train-request.js';

export interface TrainFlags extends RunFlags {
  readonly model: string;
  readonly resume?: boolean;
}

const exitCodes: Record<Stop['reason'], number> = {
  finished: 0,
  patience: 0,
  'non-finite': 2,
  aborted: INTERRUPTED,
};

/** Returns the exit code. */
export async function trainCommand(context: Context, flags: TrainFlags): Promise<number> {
  const { registry, display } = context;
  const { definition } = findModel(registry, flags.model);
  const request = requestFor(definition, await sharedRequest(flags));
  checkRequest(definition, request);
  startBackend(context, flags);
  const checkpoint = await claimFolder(flags.out, flags);
  const reading = readingOf(flags, definition.data);
  const data = await readData(context, flags, reading);
  const test =
    flags.test === undefined
      ? undefined
      : await readData(context, { ...flags, data: flags.test }, testReading(reading, data));

  const run = await interruptibly((signal) =>
    fit(registry, { ...request, data, test, checkpoint, signal, onProgress: display.onEvent }),
  );
  if (!run) {
    display.note('Stopped before the first epoch ended, so there is nothing to save.');
    return exitCodes.aborted;
  }
  for (const [name, contents] of Object.entries(runFiles(run, request)))
    await writeFileAtomically(join(flags.out, name), contents);
  const again = withoutFlags(context.args, ['--out'], ['--resume', '--overwrite']);
  again.push('--out', `${flags.out.replace(/[/\\]+$/, '')}-again`);
  await writeReport(flags.out, runReport(run, data, test), again);
  const { reason, message } = run.stop;
  display.note(
    `${message} The model is that of epoch ${run.bestEpoch}.${reason === 'aborted' ? ' Add --resume to go on.' : ''}`,
  );
  if (flags.json) printJson(metricsOf(run));
  else
    print(
      formatRows([
        ['Validation', formatMetrics(run.validation)],
        ['Test', formatMetrics(run.test)],
        ['Saved in', flags.out],
        ['Report', join(flags.out, 'report.html')],
      ]),
    );
  return exitCodes[reason];
}
