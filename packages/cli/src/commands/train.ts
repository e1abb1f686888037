import { fit, type Run, type Stop } from '@orrery-ml/train';
import { findModel, type Context } from '../context.js';
import { readData, startBackend, targetOptions } from '../flags.js';
import { formatMetrics, formatRows, print, printJson } from '../terminal.js';
import { claimFolder, writeRun } from './run-folder.js';
import { trainRequest, type TrainFlags } from './train-request.js';

const exitCodes: Record<Stop['reason'], number> = {
  finished: 0,
  patience: 0,
  'non-finite': 2,
  aborted: 130,
};

/** Runs `train` with a signal that Ctrl-C sets. Nothing if it was stopped with nothing to keep. */
async function interruptibly(
  train: (signal: AbortSignal) => Promise<Run>,
): Promise<Run | undefined> {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  process.on('SIGINT', abort).on('SIGTERM', abort);
  try {
    return await train(controller.signal);
  } catch (error) {
    if (controller.signal.aborted && error === controller.signal.reason) return undefined;
    throw error;
  } finally {
    process.off('SIGINT', abort).off('SIGTERM', abort);
  }
}

/** Returns the exit code. */
export async function trainCommand(context: Context, flags: TrainFlags): Promise<number> {
  const { registry, display } = context;
  const { definition } = findModel(registry, flags.model);
  const request = await trainRequest(definition, flags);
  startBackend(context, flags);
  const checkpoint = await claimFolder(flags.out, flags);
  const reading = request.forecast
    ? { kind: 'sequence' as const, target: [] }
    : { kind: definition.data, ...targetOptions(flags) };
  const data = await readData(context, flags, reading);
  const sameTargets = { ...reading, kind: data.kind, target: data.targets.map(({ name }) => name) };
  const test =
    flags.test === undefined
      ? undefined
      : await readData(context, { ...flags, data: flags.test }, sameTargets);

  const run = await interruptibly((signal) =>
    fit(registry, { ...request, data, test, checkpoint, signal, onProgress: display.onEvent }),
  );
  if (!run) {
    display.note('Stopped before the first epoch ended, so there is nothing to save.');
    return exitCodes.aborted;
  }
  const metrics = await writeRun(flags.out, run, flags.seed ?? 0);
  const { reason, message } = run.stop;
  display.note(
    `${message} The model is that of epoch ${run.bestEpoch}.${reason === 'aborted' ? ' Add --resume to go on.' : ''}`,
  );
  if (flags.json) printJson(metrics);
  else
    print(
      formatRows([
        ['Validation', formatMetrics(run.validation)],
        ['Test', formatMetrics(run.test)],
        ['Saved in', flags.out],
      ]),
    );
  return exitCodes[reason];
}
