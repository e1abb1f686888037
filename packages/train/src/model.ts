import {
  checkPositiveIntegers,
  graphDataset,
  OrreryError,
  parseOptions,
  Rng,
} from '@orrery-ml/core';
import type {
  Dataset,
  Graph,
  GraphInput,
  GraphNetwork,
  GraphSignature,
  ModelDefinition,
  Registry,
  SavedNetwork,
  TargetColumn,
} from '@orrery-ml/core';
import { pack, unpack } from './files/container.js';
import { modelFormat, type ModelRecord } from './files/model-format.js';
import { encodeGraphs, schemaOf } from './graph/features.js';
import { computeOutputs, joinTargets } from './graph/outputs.js';
import { prepareGraphs, type Preparation } from './graph/prepare.js';
import type { Supervision } from './loop/events.js';
import { DEFAULT_MEMORY_BUDGET } from './loop/settings.js';
import { outputCount, targetEncoder } from './targets/encoding.js';
import type { Metrics } from './targets/metrics.js';
import { score } from './targets/objective.js';
import { decode, type Prediction } from './targets/prediction.js';

/** How a model is run on new data. The results depend on none of it. */
export interface PredictOptions extends Supervision {
  /** @defaultValue 32 */
  readonly batchSize?: number;
  /** In gigabytes. @defaultValue 2 */
  readonly memoryBudget?: number;
}

/** A network, with all that it takes to go from a user's data to predictions. */
export interface TrainedModel<Network extends GraphNetwork = GraphNetwork> {
  readonly name: string;
  /** With every default filled in. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly signature: GraphSignature;
  readonly targets: readonly TargetColumn[];
  readonly network: Network;
  /** One prediction for each input row, skipped ones included, in order; or one for each node. */
  predict(data: Dataset | readonly GraphInput[], options?: PredictOptions): Promise<Prediction[]>;
  /** Scores the predictions against the data's targets, which are matched by name. */
  evaluate(data: Dataset | readonly GraphInput[], options?: PredictOptions): Promise<Metrics>;
  /** The data's graphs as the network sees them, for calling the network or its layers directly. */
  encode(data: Dataset | readonly GraphInput[]): Graph[];
  /** The contents of a `model.safetensors`. */
  toBytes(): Uint8Array;
  /** Frees the weights at once. Without it, the garbage collector does. */
  dispose(): void;
}

export function signatureOf({
  input,
  targets,
}: Pick<ModelRecord, 'input' | 'targets'>): GraphSignature {
  return {
    ...schemaOf(input.features),
    level: input.level,
    task: targets.task,
    outputs: outputCount(targets),
  };
}

export function preparationOf(
  definition: ModelDefinition,
  record: ModelRecord,
  given: PredictOptions,
): Preparation {
  const { batchSize = 32, memoryBudget = DEFAULT_MEMORY_BUDGET } = given;
  checkPositiveIntegers(definition.name, { batchSize });
  const signature = signatureOf(record);
  return {
    model: definition.name,
    transforms: definition.transforms?.(record.options, signature) ?? [],
    stepMemory: (graph) => definition.memory?.(record.options, signature, graph),
    batchSize,
    memoryBudget,
  };
}

const asDataset = (data: Dataset | readonly GraphInput[]): Dataset =>
  'kind' in data ? data : graphDataset(data);

export function trainedModel(
  definition: ModelDefinition,
  record: ModelRecord,
  network: GraphNetwork,
): TrainedModel {
  const signature = signatureOf(record);

  async function outputsFor(data: Dataset, options: PredictOptions): Promise<Float32Array> {
    const { graphs, note } = encodeGraphs(record.input.features, data);
    if (note) options.onProgress?.({ type: 'note', message: note });
    const preparation = preparationOf(definition, record, options);
    await prepareGraphs(graphs, preparation, options);
    return computeOutputs(network, signature, graphs, preparation.batchSize, options.signal);
  }

  return {
    name: record.model,
    options: record.options,
    signature,
    targets: record.targets.columns.map(({ name, classes }) =>
      classes ? { name, classes } : { name },
    ),
    network,

    async predict(given, options = {}) {
      const data = asDataset(given);
      const outputs = await outputsFor(data, options);
      let at = 0;
      const next = (): ReturnType<typeof decode> =>
        decode(record.targets, outputs.subarray(at, (at += signature.outputs)));
      const predicted = data.items.flatMap(({ nodeCount }, item): Prediction[] => {
        const row = data.rows[item];
        if (signature.level === 'graph') return [{ row, ...next() }];
        return Array.from({ length: nodeCount }, (_, node) => ({ row, node, ...next() }));
      });
      const failed = data.skipped.map(({ row, reason }) => ({ row, values: {}, error: reason }));
      return [...predicted, ...failed].sort((a, b) => a.row - b.row);
    },

    async evaluate(given, options = {}) {
      const data = asDataset(given);
      const encodeTargets = targetEncoder(record.targets, data);
      checkLevel(data, signature);
      const targets = joinTargets(data.items.map((item) => encodeTargets(item.targets)));
      const { metrics, note } = score(record.targets, await outputsFor(data, options), targets);
      if (note) options.onProgress?.({ type: 'note', message: `In ${data.source} ${note}` });
      return metrics;
    },

    encode: (given) => encodeGraphs(record.input.features, asDataset(given)).graphs,
    toBytes: () => pack(modelFormat, record, network.getWeights()),
    dispose() {
      network.dispose();
    },
  };
}

export function checkLevel(data: Dataset, { level }: GraphSignature): void {
  if (data.level === level) return;
  throw new OrreryError(
    'data',
    `${data.source} has ${data.level} targets, but the model predicts ${level} targets.`,
  );
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;

/**
 * Opens the contents of a `model.safetensors`. The model must be in the registry already: nothing
 * that the file names is imported or run.
 * @param name - Names the file in messages.
 */
export function modelFromBytes(
  registry: Registry,
  bytes: Uint8Array,
  name = 'The model file',
): TrainedModel {
  const { fields: record, weights } = unpack(modelFormat, bytes, name);
  const plugin = PACKAGE_NAME.test(record.plugin) ? record.plugin : JSON.stringify(record.plugin);
  const definition = registry
    .list('models')
    .find(
      (each) => each.definition.name === record.model && each.plugin === record.plugin,
    )?.definition;
  if (!definition) {
    throw new OrreryError(
      'plugin',
      `${name} holds the model ${JSON.stringify(record.model)} of the plugin ${plugin}, which is not in use. ` +
        `If you trust that package, run "npm install ${plugin}"; in code, also pass it to registry.use().`,
    );
  }
  const { migrations = [] } = definition;
  if (record.modelVersion > migrations.length) {
    throw new OrreryError('file', `${name} was saved by a newer ${plugin}. Update that package.`);
  }
  const saved = migrations
    .slice(record.modelVersion)
    .reduce<SavedNetwork>((older, migrate) => migrate(older), { options: record.options, weights });
  const options = parseOptions(`${name}: ${record.model}`, definition.options, saved.options);
  const network = definition.build(options, signatureOf(record), new Rng(0));
  try {
    network.setWeights(saved.weights);
  } catch (error) {
    network.dispose();
    throw new OrreryError(
      'file',
      `${name} does not fit ${record.model}. ${(error as Error).message}`,
    );
  }
  return trainedModel(definition, { ...record, options, modelVersion: migrations.length }, network);
}
