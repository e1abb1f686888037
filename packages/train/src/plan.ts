import type {
  Dataset,
  Graph,
  GraphSignature,
  ModelDefinition,
  Registry,
  Rng,
  Split,
  Trainer,
} from '@orrery-ml/core';
import { Checksum } from './files/checksum.js';
import type { RunIdentity } from './files/checkpoint.js';
import type { ModelRecord } from './files/model-format.js';
import { checkAccepts, chooseModel, type FitOptions } from './fit-options.js';
import { allExamples, isTransductive, splitExamples, type Example } from './graph/examples.js';
import { encodeGraphs, learnFeatureEncoding } from './graph/features.js';
import type { Labelled } from './graph/problem.js';
import { resolveSettings, type Settings } from './loop/settings.js';
import { checkLevel, signatureOf } from './model.js';
import type { Part } from './split.js';
import { learnTargetEncoding, targetEncoder, type TargetEncoding } from './targets/encoding.js';
import { inferTask } from './targets/task.js';

/** Everything about a run that is settled before any heavy work. */
export interface Plan extends Record<Part, Labelled> {
  readonly definition: ModelDefinition;
  readonly trainer: Trainer | undefined;
  readonly record: ModelRecord;
  readonly signature: GraphSignature;
  readonly settings: Settings;
  readonly split: Split;
}

/** On one graph an epoch is a single step, so there are more of them, and longer ones. */
const TRANSDUCTIVE_DEFAULTS = { epochs: 300, learningRate: 5e-3 };

function describeTask({ task, columns }: TargetEncoding, level: string): string {
  const names = columns.map(({ name }) => `"${name}"`).join(', ');
  const { classes = [] } = columns[0];
  const detail = {
    regression: '',
    multilabel: '',
    binary: `; the positive class is "${classes[1]}"`,
    multiclass: `; ${classes.length} classes`,
  };
  return `Task: ${task}, for each ${level}, of ${names}${detail[task]}.`;
}

export function planRun(
  registry: Registry,
  request: FitOptions,
  rng: Rng,
  note: (message?: string) => void,
): Plan {
  const { data } = request;
  const { definition, plugin, preset, trainer, options: given } = chooseModel(registry, request);
  const task = inferTask(data, request.task);
  checkAccepts(definition, data, task);

  const examples = splitExamples(data, task, request.split, rng.fork('split'), !request.test);
  const targets = learnTargetEncoding(
    data,
    task,
    examples.train.map((example) => example.targets),
  );
  const features = learnFeatureEncoding(
    data.schema,
    examples.train.map(({ item }) => data.items[item]),
  );
  const input = { kind: data.kind, level: data.level, features };
  const signature = signatureOf({ input, targets });
  note(describeTask(targets, data.level));
  note(examples.note);

  function labeller(source: Dataset): (chosen: readonly Example[]) => Labelled {
    const encodeTargets = targetEncoder(targets, source);
    checkLevel(source, signature);
    const encoded = encodeGraphs(features, source);
    note(encoded.note);
    return (chosen) => ({
      graphs: chosen.map(({ item }) => encoded.graphs[item]),
      targets: chosen.map((example) => encodeTargets(example.targets)),
      rows: chosen.map(({ item }) => source.rows[item]),
    });
  }
  const label = labeller(data);
  const train = label(examples.train);
  const options = definition.resolve?.(given, signature, train.graphs) ?? given;
  const defaults = [
    trainer?.training,
    isTransductive(data) ? TRANSDUCTIVE_DEFAULTS : undefined,
    definition.training?.(options, signature),
    preset?.training,
  ];
  return {
    definition,
    trainer,
    signature,
    record: {
      plugin,
      model: definition.name,
      modelVersion: definition.migrations?.length ?? 0,
      options,
      input,
      targets,
    },
    settings: resolveSettings(defaults, request.training, task),
    split: examples.split,
    train,
    validation: label(examples.validation),
    test: request.test ? labeller(request.test)(allExamples(request.test)) : label(examples.test),
  };
}

function addGraph(
  checksum: Checksum,
  { sources, destinations, nodeFeatures, edgeFeatures }: Graph,
): void {
  checksum.addValues(sources).addValues(destinations);
  for (const { categorical, real } of [nodeFeatures, edgeFeatures])
    checksum.addValues(categorical).addValues(real);
}

export function identityOf(
  { record, settings, trainer, train, validation }: Plan,
  seed: number,
): RunIdentity {
  const checksum = new Checksum();
  for (const part of [train, validation]) {
    for (const graph of part.graphs) addGraph(checksum, graph);
    // The bits of NaN differ between machines.
    for (const targets of part.targets)
      checksum.addValues(targets.map((value) => (Number.isNaN(value) ? Infinity : value)));
  }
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
    ['the checksum of the data and split', checksum.toString()],
  ]);
}
