import { Rng, type DataKind, type Module, type Registry, type Trainer } from '@orrery-ml/core';
import type { RunIdentity } from './files/checkpoint.js';
import { chooseModel, type FitOptions } from './fit-options.js';
import { resolveSettings, type Settings } from './loop/settings.js';
import type { Declared, DividedData } from './pipeline.js';
import { pipelineOf } from './pipelines.js';

/** Everything about a run that is settled before any heavy work. */
export interface Plan extends Declared<DataKind> {
  readonly trainer: Trainer<Module, DataKind> | undefined;
  readonly settings: Settings;
  readonly division: DividedData<DataKind>;
}

export function planRun(
  registry: Registry,
  request: FitOptions,
  rng: Rng,
  note: (message?: string) => void,
): Plan {
  const { definition, plugin, preset, trainer, options: given } = chooseModel(registry, request);
  const pipeline = pipelineOf(request.data.kind);
  const division = pipeline.divide({
    ...request,
    test: request.test,
    definition,
    rng: (request.splitSeed === undefined ? rng : new Rng(request.splitSeed)).fork('split'),
    note,
  });
  const { input, targets } = division;
  const signature = pipeline.signatureOf(division);
  const options = definition.resolve?.(given, signature, division.trainingItems) ?? given;
  const defaults = [
    trainer?.training,
    division.defaults,
    definition.training?.(options, signature),
    preset?.training,
  ];
  const modelVersion = definition.migrations?.length ?? 0;
  return {
    definition,
    trainer,
    signature,
    record: { plugin, model: definition.name, modelVersion, options, input, targets },
    settings: resolveSettings(defaults, request.training, targets.task, division.monitors),
    division,
  };
}

export function identityOf(
  { record, settings, trainer, division }: Plan,
  seed: number,
): RunIdentity {
  const named = (prefix: string, values: object): [string, unknown][] =>
    Object.entries(values).map(([key, value]) => [`${prefix} ${key}`, value ?? null]);
  return Object.fromEntries([
    ['the model', record.model],
    ['the trainer', trainer?.name ?? null],
    ['the seed', seed],
    ...named('the option', record.options),
    ...named('the setting', {
      patience: null,
      warmupEpochs: null,
      warmupShare: null,
      clipNorm: null,
      ...settings,
      memoryBudget: null,
    }),
    ['the checksum of the data and split', division.checksum()],
  ]);
}
