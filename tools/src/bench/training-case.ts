import { OrreryError, Rng, tf, valueAndGradients } from '@orrery-ml/core';
import type { Module, Pass, Scalar, Weight } from '@orrery-ml/core';
import { AdamW } from '@orrery-ml/train';
import type { Case, Results } from './peer.js';

/** One model's training step. `tools/torch/models/MODEL.py` is the same step in PyTorch. */
export interface TrainingCase {
  readonly network: Module;
  readonly options: object;
  /** Of PyTorch's weights. @defaultValue 'float32' */
  readonly precision?: 'float32' | 'float64';
  /** Adam's settings on both sides. By default a rate of 0.001 and no clipping. */
  readonly optimizer?: { readonly learningRate?: number; readonly clipNorm?: number };
  /** The data for PyTorch, as JSON in which typed arrays become lists. Asked for before any pass. */
  inputs(): object;
  /** Draws from `pass.rng` alone, so that PyTorch can replay the pass that is compared. */
  loss(pass: Pass): Scalar;
  /** Work after the update, which is timed with the step. */
  after?(pass: Pass): void;
  /** A copy of what else must agree, after one `loss` and one `after` with no update between. */
  state?(): Results;
}

/** A training case as a peer receives it. */
export interface StepDescription<Inputs = object> {
  readonly kind: 'step';
  readonly model: string;
  readonly options: Record<string, unknown>;
  readonly precision: string;
  readonly optimizer: object;
  readonly weights: Record<string, Weight>;
  readonly trained: string[];
  readonly inputs: Inputs;
  /** Every number that the compared pass drew, in order. */
  readonly draws: number[];
}

/** Logs what it and its forks hand out. */
class RecordingRng extends Rng {
  constructor(
    private readonly source: Rng,
    readonly draws: number[] = [],
  ) {
    super(0);
  }

  override fork(label: number | string): Rng {
    return new RecordingRng(this.source.fork(label), this.draws);
  }

  override uniform(low?: number, high?: number): number {
    return this.#log(this.source.uniform(low, high));
  }

  override integer(limit: number): number {
    return this.#log(this.source.integer(limit));
  }

  override normal(mean?: number, deviation?: number): number {
    return this.#log(this.source.normal(mean, deviation));
  }

  #log(draw: number): number {
    this.draws.push(draw);
    return draw;
  }
}

/** The forward pass, the backward pass, Adam and whatever follows it. */
export function trainingStep(training: TrainingCase): () => void {
  const optimizer = new AdamW(training.network, { learningRate: 1e-3, ...training.optimizer });
  const pass = { training: true, rng: new Rng('pass') };
  return () => {
    const loss = optimizer.minimize(() => training.loss(pass));
    if (!Number.isFinite(loss)) throw new OrreryError('backend', `Not timed: a loss of ${loss}.`);
    training.after?.(pass);
  };
}

/** Moves the weights from where they start, since zeros there would hide a wrong gradient. */
export function warmedUp(training: TrainingCase): TrainingCase {
  const step = trainingStep(training);
  for (let done = 0; done < 10; done++) step();
  return training;
}

/** Runs the pass that is compared, and describes it for a peer. */
export function stepCase(model: string, training: TrainingCase): Case {
  const { network, precision = 'float32' } = training;
  const trained = network.parameters();
  const pass = { training: true, rng: new RecordingRng(new Rng('check')) };
  const description: StepDescription = {
    kind: 'step',
    model,
    options: { ...training.options },
    precision,
    optimizer: { learningRate: 1e-3, ...training.optimizer },
    weights: Object.fromEntries(network.getWeights()),
    trained: [...trained.keys()],
    inputs: training.inputs(),
    draws: pass.rng.draws,
  };
  const results: Results = {};
  tf.tidy(() => {
    const { value, gradients } = valueAndGradients(
      () => training.loss(pass),
      [...trained.values()],
    );
    results.loss = value.dataSync();
    [...trained].forEach(([name, { size }], i) => {
      results[name] = gradients[i]?.dataSync() ?? new Float32Array(size);
    });
  });
  training.after?.(pass);
  return { description, results, state: training.state?.(), work: trainingStep(training) };
}
