import { backendInfo, Rng } from '@orrery-ml/core';
import type {
  BackendInfo,
  GraphNetwork,
  ModelDefinition,
  Registry,
  Split,
  TrainingSettings,
} from '@orrery-ml/core';
import { decodeCheckpoint, encodeCheckpoint } from './files/checkpoint.js';
import type { FitOptions, ModelNamed } from './fit-options.js';
import { prepareGraphs } from './graph/prepare.js';
import { graphProblem } from './graph/problem.js';
import type { EpochRecord } from './loop/events.js';
import { runLoop, type LoopOptions, type LoopState, type Problem, type Stop } from './loop/loop.js';
import { preparationOf, trainedModel, type TrainedModel } from './model.js';
import { identityOf, planRun, type Plan } from './plan.js';
import type { Metrics } from './targets/metrics.js';
import { taskLoss } from './targets/objective.js';

/** The outcome of {@link fit}. The model and both scores are those of `bestEpoch`. */
export interface Run<Network extends GraphNetwork = GraphNetwork> {
  readonly model: TrainedModel<Network>;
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
}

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
  const { definition, record, signature, settings, train, validation, test } = plan;
  const graphs = new Set([train, validation, test].flatMap((part) => part.graphs));
  await prepareGraphs([...graphs], preparationOf(definition, record, settings), request);

  const network = definition.build(record.options, signature, rng.fork('weights'));
  try {
    const loss = taskLoss(record.targets, settings, train.targets);
    const problem = graphProblem({
      ...plan,
      network,
      loss,
      encoding: record.targets,
      batchSize: settings.batchSize,
    });
    const { state, stop } = await runWithCheckpoints(problem, plan, request, rng);
    async function scoreOf(part: 'validation' | 'test'): Promise<Metrics> {
      const evaluation = await problem.evaluate(plan[part]);
      note(evaluation?.note && `In the ${part} data ${evaluation.note}`);
      return evaluation?.metrics ?? {};
    }
    return {
      model: trainedModel(definition, record, network),
      validation: await scoreOf('validation'),
      test: await scoreOf('test'),
      bestEpoch: state.bestEpoch,
      history: state.history,
      stop,
      split: plan.split,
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
export function fit<Model extends ModelDefinition, const Name extends Model['name']>(
  registry: Registry<Model>,
  request: FitOptions<Model, Name>,
): Promise<Run<ReturnType<ModelNamed<Model, Name>['build']>>> {
  return fitAny(registry, request as unknown as FitOptions) as Promise<
    Run<ReturnType<ModelNamed<Model, Name>['build']>>
  >;
}
