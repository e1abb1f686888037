import { loadModel } from '@orrery-ml/train/node';
import type { Context } from '../context.js';
import {
  readData,
  startBackend,
  targetOptions,
  type ComputeFlags,
  type DataFlags,
} from '../flags.js';
import { formatMetrics, print, printJson } from '../terminal.js';

export async function evaluateCommand(
  context: Context,
  run: string,
  flags: DataFlags & ComputeFlags,
): Promise<void> {
  startBackend(context, flags);
  const model = await loadModel(context.registry, run);
  const target = model.targets.map(({ name }) => name);
  const data = await readData(
    context,
    flags,
    targetOptions({ target, task: model.signature.task }),
  );
  const { batchSize, memoryBudget } = flags;
  const metrics = await model.evaluate(data, {
    batchSize,
    memoryBudget,
    onProgress: context.display.onEvent,
  });
  context.display.clear();
  if (flags.json) printJson(metrics);
  else print(formatMetrics(metrics));
}
