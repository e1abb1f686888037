import { checkPositiveIntegers, OrreryError, tf } from '@orrery-ml/core';
import type { FeatureSchema, GraphBatch, Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { activate, aggregate, FeatureEncoder, hasFeatures, Linear } from '@orrery-ml/nn';
import type { Flow } from '../kernel/mix.js';
import { graphTopology, mergedLinks } from '../topology/graphs.js';
import { Mixer, type MixerSizes } from './mixer.js';
import { byReceiver, bySender, checkedGamma } from './normalization.js';
import { decay, STEP_RANGES, stepBias, Steps } from './steps.js';

/** The kinds of step: Δ¹, Δ² and Ψ. */
export const [SENDING, RECEIVING, DAMPING] = [0, 1, 2];

/** The settings of a {@link GraphMixer}. */
export interface GraphMixerOptions extends MixerSizes {
  /** The edge features that give each link a step of its own. By default, none. */
  readonly edges?: FeatureSchema;
  /** Cuts L off after this power of A, or after each graph's diameter. By default L is exact. */
  readonly maxHops?: number | 'diameter';
  /** Whose links share one budget. @defaultValue 'sender' */
  readonly normalization?: 'sender' | 'receiver';
  /** The receiver normalisation's bound on each row of A. @defaultValue 0.9 */
  readonly gamma?: number;
}

/**
 * Chimera on any graph (§3.3, and §4.2 if truncated): a link j → i has the weight
 * w_ij = exp(-mean(Δ¹_j, Δ²_i, Δᴱ_ij)), normalised so that L exists, and b is linear in the input.
 * Loops are dropped, and repeated edges are one link with the mean of their steps.
 */
export class GraphMixer extends Mixer<GraphBatch> {
  /** @internal */
  readonly sizes: MixerSizes;
  /** @internal */
  readonly groups = 1;
  private readonly steps: Steps;
  private readonly inputWeight: Linear;
  private readonly edgeSteps: FeatureEncoder | undefined;
  private readonly stepBias: Parameter | undefined; // [h], for the edges
  readonly #reach: number | 'diameter' | 'exact';
  readonly #gamma: number | undefined;

  constructor({ width, heads, edges, maxHops, normalization, gamma }: GraphMixerOptions, rng: Rng) {
    super();
    if (typeof maxHops === 'number') checkPositiveIntegers('GraphMixer', { maxHops });
    if (normalization === 'receiver') this.#gamma = checkedGamma('GraphMixer', gamma);
    else if (gamma !== undefined) {
      throw new OrreryError('option', 'GraphMixer: gamma needs the normalization "receiver".');
    }
    this.sizes = { width, heads };
    this.#reach = maxHops ?? 'exact';
    this.steps = new Steps(this.sizes, 3, STEP_RANGES.graph, rng);
    this.inputWeight = new Linear({ inputs: width, outputs: heads, bias: false }, rng);
    if (edges && hasFeatures(edges)) {
      this.edgeSteps = new FeatureEncoder({ schema: edges, width: heads, deviation: 0.5 }, rng);
      this.stepBias = stepBias(heads, STEP_RANGES.graph, rng);
    }
  }

  /** @internal */
  flows(x: Tensor2D, batch: GraphBatch): Flow[] {
    const topology = graphTopology(batch, this.#reach);
    const steps = this.steps.forward(x);
    const ends = [steps(SENDING, topology.senders), steps(RECEIVING, topology.receivers)];
    const w = decay(...ends, ...this.#linkSteps(batch));
    const weights =
      this.#gamma === undefined
        ? bySender(topology, w, steps(DAMPING))
        : byReceiver(topology, w, steps(DAMPING), this.#gamma);
    return [{ topology, weights, inputs: this.inputWeight.forward(x), group: 0 }];
  }

  #linkSteps(batch: GraphBatch): Tensor2D[] {
    if (!this.edgeSteps || !this.stepBias) return [];
    const raw = this.edgeSteps.forward(batch.edgeFeatures, batch.edgeCount);
    const perEdge = activate(tf.add<Tensor2D>(raw, this.stepBias), 'softplus');
    const { edgeOffsets: offsets, edges: indices } = batch.derive(mergedLinks);
    const merging = { rows: offsets.length - 1, columns: batch.edgeCount, offsets, indices };
    return [aggregate(merging, perEdge, 'mean')];
  }
}
