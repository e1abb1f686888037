import { describeChoices, OrreryError, parseOptions, type ModelDefinition } from '@orrery-ml/core';
import { readJson } from '@orrery-ml/data';
import { openSource } from '@orrery-ml/data/node';
import {
  trainingSchema,
  type FitOptions,
  type LinkProtocol,
  type SplitSpec,
} from '@orrery-ml/train';
import { z } from 'zod';
import { parseAssignment } from '../assignments.js';
import { linkProtocol, type ComputeFlags, type DataFlags, type TargetFlags } from '../flags.js';

export interface TrainFlags extends DataFlags, TargetFlags, ComputeFlags, LinkProtocol {
  readonly model: string;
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
  readonly resume?: boolean;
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
function forecastOf({ window, horizon, target }: TrainFlags): FitOptions['forecast'] {
  if (window !== undefined) return { window, horizon, channels: target };
  if (horizon === undefined) return undefined;
  throw new OrreryError(
    'option',
    '--horizon needs --window, the number of steps that a forecast is made from.',
  );
}

/** Gathers `--config`, then `--set`, then the flags; and checks them before any data is read. */
export async function trainRequest(
  model: ModelDefinition,
  flags: TrainFlags,
): Promise<Omit<FitOptions, 'data'>> {
  const file = flags.config;
  const config = parseOptions(
    `The config ${file ?? ''}`,
    configSchema,
    file === undefined ? {} : await readJsonFile(file),
  );
  const options = { ...config.options };
  const training = { ...config.training };
  const [optionNames, settingNames] = [model.options, trainingSchema].map(({ shape }) =>
    Object.keys(shape),
  );

  for (const assignment of flags.set ?? []) {
    const [given, value] = parseAssignment(assignment);
    const name = given.replace(/^training\./, '');
    if (optionNames.includes(given)) options[name] = value;
    else if (settingNames.includes(name)) training[name] = value;
    else {
      throw new OrreryError(
        'option',
        `${model.name} has no option "${name}". ${describeChoices([...optionNames, ...settingNames], name)}`,
      );
    }
  }
  if (flags.formula !== undefined) options.formula = flags.formula;
  for (const name of ['epochs', 'batchSize', 'memoryBudget'] as const) {
    if (flags[name] !== undefined) training[name] = flags[name];
  }
  const preset = flags.preset ?? config.preset;
  parseOptions(model.name, model.options, {
    ...model.presets?.[preset ?? '']?.options,
    ...options,
  });
  parseOptions('Training', trainingSchema, training);
  const { task, seed, trainer = config.trainer } = flags;
  return {
    model: model.name,
    options,
    training,
    preset,
    trainer,
    task,
    seed,
    forecast: forecastOf(flags),
    links: linkProtocol(flags),
    split: await readSplit(flags.split),
  };
}
