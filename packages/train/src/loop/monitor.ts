import type { EpochRecord } from './events.js';
import type { Settings } from './settings.js';

/** Compares by the monitored score; a tie, or a score that is not defined, goes to the loss. */
export function isBetter(
  record: EpochRecord,
  best: EpochRecord | undefined,
  monitor: Settings['monitor'],
): boolean {
  if (record.validationLoss === undefined || best?.validationLoss === undefined) return true;
  const score = ({ validation }: EpochRecord): number =>
    monitor === 'loss' ? 0 : (validation?.[monitor] ?? 0);
  const gain = (score(record) - score(best)) * (monitor === 'rmse' || monitor === 'mae' ? -1 : 1);
  return gain === 0 ? record.validationLoss < best.validationLoss : gain > 0;
}

/** Under the plateau schedule, the share of the learning rate that is left after these epochs. */
export function plateauShare(
  history: readonly EpochRecord[],
  {
    schedule,
    monitor,
    plateauEpochs = 10,
    plateauFactor = 0.5,
  }: Pick<Settings, 'schedule' | 'monitor' | 'plateauEpochs' | 'plateauFactor'>,
): number {
  if (schedule !== 'plateau') return 1;
  let share = 1;
  let best: EpochRecord | undefined;
  let waited = 0;
  for (const record of history) {
    if (isBetter(record, best, monitor)) [best, waited] = [record, 0];
    else if (++waited === plateauEpochs) [share, waited] = [share * plateauFactor, 0];
  }
  return share;
}
