import {
  GraphBatch,
  graphDataset,
  Rng,
  tf,
  updateParameter,
  valueAndGradients,
} from '@orrery-ml/core';
import type {
  Graph,
  GraphInput,
  Level,
  ModelDefinition,
  Registry,
  Task,
  Tensor2D,
  TrainingSettings,
} from '@orrery-ml/core';
import { fit, type FitOptions, type TrainedModel } from '@orrery-ml/train';
import { randomGraphs, withTargets } from './graphs.js';

/** What a model's mathematics keeps it from, and the weaker property that it is held to. */
export interface Exemptions<Options> {
  /**
   * The model is random, and invariant to relabelling only in distribution. Its mean output over
   * many draws must then be the same for a graph and a relabelled copy. Each draw has its own
   * `pass.rng` and, if `reseed` is given, its own options.
   */
  readonly relabelling?: { readonly reason: string; readonly reseed?: (seed: number) => Options };
  /**
   * The model depends on the numbering of some graphs, as it does through eigenvectors that are not
   * unique. It must be unchanged on those that pass `holdsFor`, and several samples must pass.
   */
  readonly ambiguous?: {
    readonly reason: string;
    readonly holdsFor: (graph: GraphInput) => boolean;
  };
  /** The parameters that match cannot affect the output. Their gradients must then be zero. */
  readonly unreached?: { readonly reason: string; readonly match: RegExp };
}

/** One configuration to put through the checks. Small sizes keep them quick. */
export interface Variant<Options = Record<string, unknown>> {
  readonly options?: Options;
  /** The levels that these options suit. By default, all that the model accepts. */
  readonly levels?: readonly Level[];
  /** Changes each sample graph to what these options need, such as directed edges. */
  readonly adapt?: (graph: GraphInput) => GraphInput;
  /** For the overfitting check, which by default takes 200 steps at a rate of 0.01. */
  readonly training?: TrainingSettings;
  readonly exempt?: Exemptions<Options>;
}

const SAMPLE_SIZE = 12;

/** A model in one configuration and at one level, with sample data. */
export class Subject {
  readonly graphs: readonly GraphInput[];
  readonly task: Task;

  constructor(
    readonly registry: Registry,
    readonly definition: ModelDefinition,
    readonly variant: Variant,
    readonly level: Level,
  ) {
    this.graphs = randomGraphs(SAMPLE_SIZE).map((graph) => this.adapt(graph));
    this.task = definition.tasks.includes('binary') ? 'binary' : definition.tasks[0];
  }

  adapt(graph: GraphInput): GraphInput {
    return this.variant.adapt?.(graph) ?? graph;
  }

  /** Two short epochs on all the graphs, unless `changes` says otherwise. */
  request(changes: Partial<FitOptions> = {}, graphs = this.graphs): FitOptions {
    const { task = this.task } = changes;
    const data = graphDataset(withTargets(graphs, task, this.level));
    const split = { train: data.rows, validation: [], test: [] };
    const training = { epochs: 2, batchSize: 5, warmupEpochs: 0 };
    return {
      model: this.definition.name,
      options: this.variant.options,
      data,
      task,
      split,
      training,
      ...changes,
    };
  }

  /** Trains, lends the model, and frees it. */
  async withModel<Result>(
    use: (model: TrainedModel) => Result | Promise<Result>,
    request = this.request(),
  ): Promise<Result> {
    const { model, stop } = await fit(this.registry, request);
    try {
      if (stop.reason === 'non-finite') throw new Error(stop.message);
      return await use(model);
    } finally {
      model.dispose();
    }
  }

  /** The same, with noise on the weights, so that none that starts at zero hides a fault. */
  withShakenModel<Result>(use: (model: TrainedModel) => Result | Promise<Result>): Promise<Result> {
    return this.withModel((model) => {
      const rng = new Rng('noise');
      for (const parameter of model.network.parameters().values()) {
        updateParameter(parameter, (values) => {
          values.set(values.map((value) => value + rng.normal(0, 0.05)));
        });
      }
      return use(model);
    });
  }
}

type Network = TrainedModel['network'];

export function forward(
  network: Network,
  graphs: readonly Graph[],
  training = false,
  seed = 0,
): Tensor2D {
  return network.forward(new GraphBatch(graphs), { training, rng: new Rng(seed) });
}

/** The outputs in prediction mode, row by row. */
export function outputsOf(network: Network, graphs: readonly Graph[], seed = 0): number[] {
  return tf.tidy(() => Array.from(forward(network, graphs, false, seed).dataSync()));
}

/** By parameter, the gradient of a fixed mix of the outputs. */
export function gradientsOf(
  network: Network,
  graphs: readonly Graph[],
  training: boolean,
): Map<string, number[]> {
  const parameters = network.parameters();
  const result = new Map<string, number[]>();
  tf.tidy(() => {
    const objective = (): tf.Tensor => {
      const outputs = forward(network, graphs, training);
      const weights = Array.from({ length: outputs.size }, (_, i) => Math.cos(i));
      return tf.sum(tf.mul(outputs, tf.tensor(weights, outputs.shape)));
    };
    const { gradients } = valueAndGradients(objective, [...parameters.values()]);
    [...parameters.keys()].forEach((name, i) =>
      result.set(name, Array.from(gradients[i]?.dataSync() ?? [])),
    );
  });
  return result;
}

/** Checks by name. Each throws if the subject fails it. */
export type Checks = Record<string, (subject: Subject) => Promise<void>>;
