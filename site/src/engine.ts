// What the page can ask of its worker.
import { chem, locateRdkit } from '@orrery-ml/chem';
import { backendInfo, createRegistry, OrreryError } from '@orrery-ml/core';
import type { Dataset, Plugin, ReadOptions, Registry } from '@orrery-ml/core';
import { memorySource, readSource } from '@orrery-ml/data';
import { fit, modelFromBytes } from '@orrery-ml/train';
import type { EpochRecord, Metrics, Prediction, TrainedModel } from '@orrery-ml/train';
import rdkitUrl from '@rdkit/rdkit/RDKit_minimal.wasm?url';
import { randomTrees } from './trees.js';

const GENERATED_TREES = 600;

export interface TrainingRequest {
  readonly model: string;
  readonly epochs: number;
  /** Without one, the generated task. */
  readonly file?: File;
  readonly target?: string;
}

function allPlugins(): Registry {
  const modules = import.meta.glob<{ default: Plugin }>('../../packages/plugins/*/dist/index.js', {
    eager: true,
  });
  const registry: Registry = createRegistry().use(chem);
  for (const { default: plugin } of Object.values(modules)) registry.use(plugin);
  return registry;
}

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export class Engine {
  readonly #registry = allPlugins();
  #model: TrainedModel | undefined;
  #training = new AbortController();

  constructor(private readonly onEpoch: (record: EpochRecord) => void) {
    locateRdkit(rdkitUrl);
  }

  /** The backend, and the graph models that need no option. */
  start(): { backend: string; models: string[] } {
    const models = this.#registry
      .list('models')
      .map(({ definition }) => definition)
      .filter(({ data, options }) => data.includes('graph') && options.safeParse({}).success);
    return { backend: backendInfo().name, models: models.map(({ name }) => name) };
  }

  async inspect(
    file: File,
  ): Promise<{ rows: number; skipped: number; targets: readonly string[] }> {
    const data = await this.#read(file, { kind: 'graph', target: [] });
    return {
      rows: data.items.length,
      skipped: data.skipped.length,
      targets: data.targetChoices ?? [],
    };
  }

  async train(request: TrainingRequest): Promise<{ summary: string; test: Metrics }> {
    const { model, epochs, file, target } = request;
    this.#training = new AbortController();
    const { signal } = this.#training;
    const data = file
      ? await this.#read(file, { kind: 'graph', target, signal })
      : randomTrees(GENERATED_TREES);
    // The page has no way to ask whether a few whole numbers are classes, so they are amounts.
    const values = new Set(
      data.items.flatMap(({ targets }) => [...targets].filter(Number.isFinite)),
    );
    const isAmount = data.targets.every(({ classes }) => !classes) && values.size > 2;
    const run = await fit(this.#registry, {
      model,
      data,
      task: isAmount ? 'regression' : undefined,
      training: { epochs },
      signal,
      onProgress: (event) => {
        if (event.type === 'epoch') this.onEpoch(event);
      },
    });
    this.#use(run.model);
    return {
      summary: `${run.stop.message} The model is that of epoch ${run.bestEpoch}.`,
      test: run.test,
    };
  }

  stop(): void {
    this.#training.abort(new Error('Stopped before the first epoch ended.'));
  }

  save(): Uint8Array {
    return this.#current().toBytes();
  }

  /** @returns The model's name. */
  async load(file: File): Promise<string> {
    this.#use(modelFromBytes(this.#registry, await bytesOf(file), file.name));
    return this.#current().name;
  }

  async predict(file: File): Promise<Prediction[]> {
    const model = this.#current();
    const exclude = model.targets.map(({ name }) => name);
    return model.predict(await this.#read(file, { ...model.readOptions, target: [], exclude }));
  }

  async #read(file: File, options: ReadOptions): Promise<Dataset> {
    const source = memorySource(file.name, await bytesOf(file));
    return readSource(this.#registry, source, { ...options, skipInvalid: true });
  }

  #use(model: TrainedModel): void {
    this.#model?.dispose();
    this.#model = model;
  }

  #current(): TrainedModel {
    if (this.#model) return this.#model;
    throw new OrreryError('option', 'There is no model yet. Train one, or drop its file first.');
  }
}
