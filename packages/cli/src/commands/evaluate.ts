import type { LinkProtocol } from '@orrery-ml/train';
import type { Context } from '../context.js';
import {
  linkProtocol,
  readData,
  startBackend,
  type ComputeFlags,
  type DataFlags,
} from '../flags.js';
import { formatMetrics, print, printJson } from '../terminal.js';
import { openModel, type SavedModelFlags } from './open-model.js';

export async function evaluateCommand(
  context: Context,
  run: string,
  flags: DataFlags & ComputeFlags & SavedModelFlags & LinkProtocol & { from?: number },
): Promise<void> {
  startBackend(context, flags);
  const model = await openModel(context, run, flags);
  const data = await readData(context, flags, model.readOptions);
  const { batchSize, memoryBudget, coverage } = flags;
  const metrics = await model.evaluate(data, {
    batchSize,
    memoryBudget,
    coverage,
    links: linkProtocol(flags),
    from: flags.from,
    onProgress: context.display.onEvent,
  });
  context.display.clear();
  if (flags.json) printJson(metrics);
  else print(formatMetrics(metrics));
}
