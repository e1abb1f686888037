import type { Settings } from './settings.js';

type ScheduleSettings = Pick<
  Settings,
  | 'schedule'
  | 'epochs'
  | 'warmupEpochs'
  | 'warmupShare'
  | 'holdEpochs'
  | 'restartEvery'
  | 'halveEvery'
>;

const DEFAULT_HALVE_EVERY = 50;

/** The share of the peak learning rate for the step that runs from epoch `start` to epoch `end`. */
export function scheduleFactor(settings: ScheduleSettings, start: number, end: number): number {
  const { schedule, epochs, warmupShare = 0, halveEvery = DEFAULT_HALVE_EVERY } = settings;
  const { warmupEpochs = warmupShare * epochs, holdEpochs = 0 } = settings;
  const falling = warmupEpochs + holdEpochs;
  if (start < falling) return Math.min(1, end / warmupEpochs);
  const { restartEvery: period = epochs - falling } = settings;
  const progress = ((start - falling) % period) / period;
  switch (schedule) {
    case 'constant':
    case 'plateau':
      return 1;
    case 'cosine':
      return (1 + Math.cos(Math.PI * progress)) / 2;
    case 'linear':
      return 1 - progress;
    case 'inverse-sqrt':
      return Math.min(1, Math.sqrt((warmupEpochs || 1) / end));
    case 'step':
      return 0.5 ** Math.floor((start - warmupEpochs) / halveEvery);
  }
}
