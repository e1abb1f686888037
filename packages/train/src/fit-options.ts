import { describeChoices, OrreryError, parseOptions } from '@orrery-ml/core';
import type {
  Dataset,
  ModelDefinition,
  Preset,
  Registry,
  Task,
  Trainer,
  TrainingSettings,
} from '@orrery-ml/core';
import type { z } from 'zod';
import type { CheckpointStore } from './files/checkpoint.js';
import type { Supervision } from './loop/events.js';
import { defined } from './loop/settings.js';
import type { SplitSpec } from './split.js';

/** The model of that name among a registry's, or any model if their names are not known. */
export type ModelNamed<
  Model extends ModelDefinition,
  Name extends string,
> = string extends Model['name'] ? ModelDefinition : Extract<Model, { readonly name: Name }>;

/** What to train, on what, and how. */
export interface FitOptions<
  Model extends ModelDefinition = ModelDefinition,
  Name extends string = string,
> extends Supervision {
  readonly model: Name;
  readonly data: Dataset;
  /** The model's own options. */
  readonly options?: z.input<ModelNamed<Model, Name>['options']>;
  /** Options and training settings to start from, such as `paper`. */
  readonly preset?: string;
  readonly training?: TrainingSettings;
  /** A registered trainer, in place of the model's own. */
  readonly trainer?: string;
  /** By default it is inferred from the targets. */
  readonly task?: Task;
  /** By default the data's own split, else stratified for classes, else random. */
  readonly split?: SplitSpec;
  /** Data to test on, in place of a part of `data`. */
  readonly test?: Dataset;
  /** Decides the split, the first weights, the order of batches and dropout. @defaultValue 0 */
  readonly seed?: number;
  readonly checkpoint?: CheckpointStore;
}

const optionNames: (keyof FitOptions)[] = [
  'model',
  'data',
  'options',
  'preset',
  'training',
  'trainer',
  'task',
  'split',
  'test',
  'seed',
  'checkpoint',
  'onProgress',
  'signal',
];

interface ChosenModel {
  readonly definition: ModelDefinition;
  readonly plugin: string;
  readonly options: Record<string, unknown>;
  readonly preset: Preset<unknown> | undefined;
  readonly trainer: Trainer | undefined;
}

/** Looks up and checks all that a request names. */
export function chooseModel(registry: Registry, request: FitOptions): ChosenModel {
  const unknown = Object.keys(request).find((key) => !(optionNames as string[]).includes(key));
  if (unknown !== undefined) {
    const hint =
      'Settings such as epochs go under "training", and the model\'s own under "options".';
    throw new OrreryError(
      'option',
      `fit has no option "${unknown}". ${describeChoices(optionNames, unknown)} ${hint}`,
    );
  }
  const { definition, plugin } = registry.get('models', request.model);
  const presets = new Map(Object.entries(definition.presets ?? {}));
  if (request.preset !== undefined && !presets.has(request.preset)) {
    throw new OrreryError(
      'option',
      `${definition.name} has no preset "${request.preset}". ${describeChoices([...presets.keys()], request.preset)}`,
    );
  }
  const preset = presets.get(request.preset ?? '');
  const trainer =
    request.trainer === undefined
      ? definition.trainer
      : registry.get('trainers', request.trainer).definition;
  if (trainer?.models && !trainer.models.includes(definition.name)) {
    throw new OrreryError(
      'option',
      `The trainer "${trainer.name}" trains only ${trainer.models.join(', ')}, not ${definition.name}.`,
    );
  }
  const options = parseOptions(definition.name, definition.options, {
    ...preset?.options,
    ...(request.data.level === 'graph' ? preset?.graphOptions : undefined),
    ...defined(request.options),
  });
  return { definition, plugin, options, preset, trainer };
}

export function checkAccepts(
  { name, data: kinds, tasks, levels }: ModelDefinition,
  data: Dataset,
  task: Task,
): void {
  const demands: [readonly string[], string, string][] = [
    [kinds, data.kind, 'data'],
    [tasks, task, 'tasks'],
    [levels, data.level, 'targets'],
  ];
  for (const [accepted, actual, noun] of demands) {
    if (accepted.includes(actual)) continue;
    throw new OrreryError(
      'option',
      `${name} takes ${accepted.join(' or ')} ${noun}, not ${actual} ${noun}. Choose another model.`,
    );
  }
}
