import { backendInfo, Rng } from '@orrery-ml/core';
import type {
  BackendInfo,
  DataKind,
  LayerDefinition,
  ModelDefinition,
  Module,
  Network as AnyNetwork,
  Registry,
  Split,
  TrainingSettings,
} from '@orrery-ml/core';
import { decodeCheckpoint, encodeCheckpoint } from './files/checkpoint.js';
import type { FitOptions, ModelNamed } from './fit-options.js';
import type { EpochRecord } from './loop/events.js';
import { runLoop, type LoopOptions, type LoopState, type Problem, type Stop } from './loop/loop.js';
import { trainedModel, type TrainedModel } from './model.js';
import type { PartScores } from './pipeline.js';
import { identityOf, planRun, type Plan } from './plan.js';
import type { Metrics } from './targets/metrics.js';
import type { Review } from './targets/review.js';

/** The outcome of {@link fit}. The model and both scores are those of `bestEpoch`. */
export interface Run<Network extends Module = Module, Kind extends DataKind = DataKind> {
  readonly model: TrainedModel<Network, Kind>;
  /** Empty if the split has no such part. */
  readonly validation: Metrics;
  readonly test: Metrics;
  /** The best on validation data, or without any the last. From 1. */
  readonly bestEpoch: number;
  readonly history: readonly EpochRecord[];
  readonly stop: Stop;
  readonly split: Split;
  /** With every default filled in. */
  readonly training: TrainingSettings;
  readonly backend: BackendInfo;
  /** What was inferred, and what deserves a look. */
  readonly notes: readonly string[];
  /** The cases behind a score, and a trivial baseline. Nothing if the split has no such part. */
  review(part: 'validation' | 'test'): Review | undefined;
}

/** The outcome of training this model. */
export type RunOf<Model extends ModelDefinition> = Run<
  ReturnType<Model['build']>,
  Model['data'][number]
>;

const CHECKPOINT_MILLISECONDS = 5000;

async function runWithCheckpoints(
  problem: Problem,
  plan: Plan,
  request: FitOptions,
  rng: Rng,
): ReturnType<typeof runLoop> {
  const { checkpoint: store, onProgress, signal } = request;
  const options: LoopOptions = { settings: plan.settings, rng, onProgress, signal };
  if (!store) return runLoop(problem, options);

  const identity = identityOf(plan, request.seed ?? 0);
  const bytes = await store.load();
  let savedAt = -Infinity;
  async function save(state: LoopState): Promise<void> {
    await store?.save(encodeCheckpoint(state, identity));
    savedAt = performance.now();
  }
  const result = await runLoop(problem, {
    ...options,
    resumeFrom: bytes && decodeCheckpoint(bytes, store.name, identity),
    async onState(state) {
      if (performance.now() - savedAt > CHECKPOINT_MILLISECONDS) await save(state);
    },
  });
  await save(result.state);
  return result;
}

async function fitAny(registry: Registry, request: FitOptions): Promise<Run> {
  const notes: string[] = [];
  function note(message?: string): void {
    if (message === undefined) return;
    notes.push(message);
    request.onProgress?.({ type: 'note', message });
  }
  const backend = backendInfo();
  const rng = new Rng(request.seed ?? 0);
  const plan = planRun(registry, request, rng, note);
  const { definition, record, signature, settings, division } = plan;
  await division.prepare(plan, settings, request);

  const network = definition.build(record.options, signature, rng.fork('weights')) as AnyNetwork;
  try {
    const problem = division.problem({ ...plan, network }, settings, plan.trainer);
    const { state, stop } = await runWithCheckpoints(problem, plan, request, rng);
    async function scoreOf(part: 'validation' | 'test'): Promise<PartScores | undefined> {
      const evaluation = await problem.evaluate(part);
      note(evaluation?.note && `In the ${part} data ${evaluation.note}`);
      return evaluation;
    }
    const scores = { validation: await scoreOf('validation'), test: await scoreOf('test') };
    return {
      model: trainedModel(definition, record, network),
      validation: scores.validation?.metrics ?? {},
      test: scores.test?.metrics ?? {},
      review: (part) => scores[part]?.review(),
      bestEpoch: state.bestEpoch,
      history: state.history,
      stop,
      split: division.split,
      training: settings,
      backend,
      notes,
    };
  } catch (error) {
    network.dispose();
    throw error;
  }
}

/**
 * Trains a registered model. A run that is aborted, or whose loss stops being finite, still
 * resolves with its best epoch, and `stop` says what happened; before a first epoch it rejects.
 *
 * @example
 * ```ts
 * const run = await fit(registry, { model: 'gin', data, training: { epochs: 50 } });
 * ```
 */
export function fit<
  Model extends ModelDefinition,
  const Name extends Model['name'],
  Layer extends LayerDefinition,
>(
  registry: Registry<Model, Layer>,
  request: FitOptions<Model, Name, NoInfer<Layer>>,
): Promise<RunOf<ModelNamed<Model, Name>>> {
  return fitAny(registry, request) as Promise<RunOf<ModelNamed<Model, Name>>>;
}
