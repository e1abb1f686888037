import { describeChoices, OrreryError, parseOptions } from '@orrery-ml/core';
import type { Dataset, ModelDefinition, ReadOptions } from '@orrery-ml/core';
import { readJson } from '@orrery-ml/data';
import { openSource } from '@orrery-ml/data/node';
import {
  trainingSchema,
  type FitOptions,
  type LinkProtocol,
  type SplitSpec,
} from '@orrery-ml/train';
import { z } from 'zod';
import { parseAssignment, type Assignment } from '../assignments.js';
import {
  linkProtocol,
  targetOptions,
  type ComputeFlags,
  type DataFlags,
  type TargetFlags,
} from '../flags.js';

/** The flags that `train` and `compare` share. */
export interface RunFlags extends DataFlags, TargetFlags, ComputeFlags, LinkProtocol {
  readonly out: string;
  readonly test?: string;
  readonly split?: string;
  readonly set?: string[];
  readonly config?: string;
  readonly preset?: string;
  readonly trainer?: string;
  readonly epochs?: number;
  readonly formula?: string;
  readonly window?: number;
  readonly horizon?: number;
  readonly seed?: number;
  readonly splitSeed?: number;
  readonly overwrite?: boolean;
}

const values = z.record(z.string(), z.unknown()).default({});
const configSchema = z.object({
  options: values,
  training: values,
  preset: z.string().optional(),
  trainer: z.string().optional(),
});
const rows = z.array(z.int().min(0));
const splitSchema = z.object({ train: rows, validation: rows.default([]), test: rows.default([]) });

const readJsonFile = async (path: string): Promise<unknown> => readJson(await openSource(path));

async function readSplit(spec: string | undefined): Promise<SplitSpec | undefined> {
  if (spec === undefined || !/[./\\]/.test(spec)) return spec as SplitSpec | undefined;
  return parseOptions(`The split ${spec}`, splitSchema, await readJsonFile(spec));
}

/** With `--window`, the targets are the channels to forecast. */
function forecastOf({ window, horizon, target }: RunFlags): FitOptions['forecast'] {
  if (window !== undefined) return { window, horizon, channels: target };
  if (horizon === undefined) return undefined;
  throw new OrreryError(
    'option',
    '--horizon needs --window, the number of steps that a forecast is made from.',
  );
}

type Request = Omit<FitOptions, 'data'>;

/** What the flags ask of any model. A later assignment overrides an earlier one. */
export interface SharedRequest extends Omit<Request, 'model' | 'options' | 'training'> {
  readonly assignments: readonly Assignment[];
}

/** Gathers `--config`, then `--set`, then the flags. */
export async function sharedRequest(flags: RunFlags): Promise<SharedRequest> {
  const file = flags.config;
  const config = parseOptions(
    `The config ${file ?? ''}`,
    configSchema,
    file === undefined ? {} : await readJsonFile(file),
  );
  const asSettings = (settings: object): Assignment[] =>
    Object.entries(settings).map(([name, value]) => [`training.${name}`, value]);
  const { epochs, batchSize, memoryBudget, formula, task, seed, splitSeed } = flags;
  const assignments: Assignment[] = [
    ...Object.entries(config.options),
    ...asSettings(config.training),
    ...(flags.set ?? []).map(parseAssignment),
    ['formula', formula],
    ...asSettings({ epochs, batchSize, memoryBudget }),
  ];
  return {
    assignments: assignments.filter(([, value]) => value !== undefined),
    preset: flags.preset ?? config.preset,
    trainer: flags.trainer ?? config.trainer,
    task,
    seed,
    splitSeed,
    forecast: forecastOf(flags),
    links: linkProtocol(flags),
    split: await readSplit(flags.split),
  };
}

/** What can be assigned for a model: its options, and the training settings. */
export const namesOf = (model: ModelDefinition): string[] =>
  [model.options, trainingSchema].flatMap(({ shape }) => Object.keys(shape));

/** Sorts the assignments into the model's options and the training settings. */
export function requestFor(
  model: ModelDefinition,
  { assignments, ...rest }: SharedRequest,
): Request {
  const [options, training]: Record<string, unknown>[] = [{}, {}];
  for (const [given, value] of assignments) {
    const name = given.replace(/^training\./, '');
    if (Object.hasOwn(model.options.shape, given)) options[name] = value;
    else if (Object.hasOwn(trainingSchema.shape, name)) training[name] = value;
    else {
      throw new OrreryError(
        'option',
        `${model.name} has no option "${name}". ${describeChoices(namesOf(model), name)}`,
      );
    }
  }
  return { ...rest, model: model.name, options, training };
}

/** Refuses bad values before any data is read. */
export function checkRequest(
  model: ModelDefinition,
  { preset = '', options, training }: Request,
): void {
  parseOptions(model.name, model.options, { ...model.presets?.[preset]?.options, ...options });
  parseOptions('Training', trainingSchema, training);
}

export function readingOf(flags: RunFlags, kind: ReadOptions['kind']): ReadOptions {
  return flags.window === undefined
    ? { kind, ...targetOptions(flags) }
    : { kind: 'sequence', target: [] };
}

/** `--test` is read as the same kind, with the same targets. */
export const testReading = (reading: ReadOptions, { kind, targets }: Dataset): ReadOptions => ({
  ...reading,
  kind,
  target: targets.map(({ name }) => name),
});
