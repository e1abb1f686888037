import { OrreryError, parseOptions, type Task, type TrainingSettings } from '@orrery-ml/core';
import { z } from 'zod';

function isPattern(text: string): boolean {
  try {
    return new RegExp(text) instanceof RegExp;
  } catch {
    return false;
  }
}

const share = z.number().min(0).lt(1);
const count = z.int().min(1);
const group = z.strictObject({
  match: z.string().refine(isPattern, 'Expected a regular expression'),
  learningRate: z.number().min(0).optional(),
  learningRateScale: z.number().min(0).optional(),
  weightDecay: z.number().min(0).optional(),
});

export const DEFAULT_MEMORY_BUDGET = 2;

/** The settings of the training loop, with their defaults and descriptions. */
export const trainingSchema = z.object({
  epochs: count.default(100).describe('Passes over the training data.'),
  batchSize: count.default(32).describe('Examples in each step.'),
  learningRate: z.number().positive().default(1e-3).describe('The peak learning rate of AdamW.'),
  weightDecay: z.number().min(0).default(0).describe('Decoupled weight decay.'),
  betas: z
    .tuple([share, share])
    .default([0.9, 0.999])
    .describe("The decay rates of Adam's two moments."),
  groups: z
    .array(group)
    .default([])
    .describe(
      'Parameters trained apart: a list of {match, learningRate, learningRateScale, weightDecay}.',
    ),
  schedule: z
    .enum(['constant', 'cosine', 'linear', 'inverse-sqrt', 'step', 'plateau'])
    .default('cosine')
    .describe('How the learning rate falls after the warm-up.'),
  warmupEpochs: z.number().min(0).optional().describe('Epochs over which the rate rises from 0.'),
  warmupShare: share.optional().describe('The same, as a share of all epochs.'),
  holdEpochs: count
    .optional()
    .describe('With the cosine schedule: epochs at the peak rate before it falls.'),
  restartEvery: count
    .optional()
    .describe('With the cosine schedule: epochs after which it starts again from the peak.'),
  halveEvery: count.optional().describe('With the step schedule: epochs between halvings (50).'),
  plateauEpochs: count
    .optional()
    .describe(
      'With the plateau schedule: epochs without a better validation score before the rate falls (10).',
    ),
  plateauFactor: share
    .positive()
    .optional()
    .describe('With the plateau schedule: what the rate is then multiplied by (0.5).'),
  clipNorm: z
    .number()
    .positive()
    .optional()
    .describe('The largest norm of all gradients together.'),
  patience: count
    .optional()
    .describe('Stops after this many epochs without a better validation score.'),
  monitor: z
    .enum(['loss', 'rmse', 'mae', 'accuracy', 'auc', 'ap'])
    .optional()
    .describe('The validation score that picks the epoch: by task rmse, mae, auc or accuracy.'),
  loss: z
    .enum(['squared', 'absolute'])
    .optional()
    .describe('For regression: the error to minimise (squared).'),
  balanceClasses: z
    .boolean()
    .optional()
    .describe('For classification: weighs classes by their rarity.'),
  memoryBudget: z
    .number()
    .positive()
    .default(DEFAULT_MEMORY_BUDGET)
    .describe('Gigabytes. A run whose estimate is larger is refused before it starts.'),
});

type Parsed = z.output<typeof trainingSchema>;
export type Settings = Parsed & { readonly monitor: NonNullable<Parsed['monitor']> };

/** Drops the entries that are `undefined`, so that they do not hide a default when spread. */
export function defined<Values extends object>(values: Values | undefined): Partial<Values> {
  return Object.fromEntries(
    Object.entries(values ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<Values>;
}

function monitorsFor(task: Task, loss: Parsed['loss']): Settings['monitor'][] {
  if (task === 'regression')
    return loss === 'absolute' ? ['mae', 'rmse', 'loss'] : ['rmse', 'mae', 'loss'];
  return task === 'multiclass' ? ['accuracy', 'loss'] : ['auc', 'accuracy', 'ap', 'loss'];
}

/** The two ways to give a warm-up are one setting: a later layer replaces both. */
function overlay(earlier: TrainingSettings, layer: TrainingSettings = {}): TrainingSettings {
  const { warmupEpochs, warmupShare } = layer;
  if (warmupEpochs !== undefined && warmupShare !== undefined) {
    throw new OrreryError('option', 'Training: give "warmupEpochs" or "warmupShare", not both.');
  }
  const warmup = (warmupEpochs ?? warmupShare) === undefined ? {} : { warmupEpochs, warmupShare };
  return { ...earlier, ...defined(layer), ...warmup };
}

/** Lays the user's settings over the defaults, and refuses those that would have no effect. */
export function resolveSettings(
  defaults: readonly (TrainingSettings | undefined)[],
  given: TrainingSettings = {},
  task: Task,
  ownMonitors?: readonly Settings['monitor'][],
): Settings {
  const merged = [...defaults, given].reduce(overlay, {});
  const settings = parseOptions('Training', trainingSchema, merged);
  const cosine = settings.schedule === 'cosine' ? undefined : 'schedule "cosine"';
  const plateau = settings.schedule === 'plateau' ? undefined : 'schedule "plateau"';
  const needs = {
    loss: task === 'regression' ? undefined : 'a regression task',
    balanceClasses: task === 'regression' ? 'a classification task' : undefined,
    holdEpochs: cosine,
    restartEvery: cosine,
    halveEvery: settings.schedule === 'step' ? undefined : 'schedule "step"',
    plateauEpochs: plateau,
    plateauFactor: plateau,
  };
  for (const name of Object.keys(needs) as (keyof typeof needs)[]) {
    if (needs[name] === undefined) continue;
    if (given[name] !== undefined) {
      throw new OrreryError('option', `Training: "${name}" needs ${needs[name]}. Leave it out.`);
    }
    settings[name] = undefined;
  }
  const monitors = ownMonitors ?? monitorsFor(task, settings.loss);
  if (given.monitor && !monitors.includes(given.monitor)) {
    throw new OrreryError(
      'option',
      `Training: ${ownMonitors ? 'this' : `a ${task}`} task has no "${given.monitor}" to monitor. Use ${monitors.join(', ')}.`,
    );
  }
  return {
    ...settings,
    monitor: monitors.find((name) => name === settings.monitor) ?? monitors[0],
  };
}
