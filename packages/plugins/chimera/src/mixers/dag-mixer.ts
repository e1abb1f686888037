import { checkPositiveIntegers, OrreryError, tf } from '@orrery-ml/core';
import type { GraphBatch, Rng, Tensor2D } from '@orrery-ml/core';
import type { Flow } from '../kernel/mix.js';
import { dagTopology } from '../topology/graphs.js';
import { dagRule, type ParentScale } from './dag-rule.js';
import { Mixer, type MixerSizes } from './mixer.js';
import { STEP_RANGES, Steps } from './steps.js';

/** The settings of a {@link DagMixer}. */
export interface DagMixerOptions extends MixerSizes {
  /** How many batches of DAGs on the same nodes it is given. @defaultValue 1 */
  readonly dags?: number;
  /** Also follows each DAG against its edges. @defaultValue false */
  readonly reverse?: boolean;
  /** Choose `count` for DAGs deeper than 64, where L can explode. @defaultValue 'sqrt' */
  readonly parentScale?: ParentScale;
}

/**
 * Chimera on one DAG or on a list of them (§4.1), with Δ_ij = (Δ_i + Δ_j) / 2. Each DAG has its own
 * steps, B and C; their outputs are added and divided by √count. A cycle is an error.
 */
export class DagMixer extends Mixer<GraphBatch | readonly GraphBatch[]> {
  /** @internal */
  readonly sizes: MixerSizes;
  /** @internal */
  readonly groups: number;
  private readonly steps: Steps;
  readonly #directions: readonly boolean[];
  readonly #parentScale: ParentScale;

  constructor(
    { width, heads, dags = 1, reverse, parentScale = 'sqrt' }: DagMixerOptions,
    rng: Rng,
  ) {
    super();
    checkPositiveIntegers('DagMixer', { dags });
    this.sizes = { width, heads };
    this.#directions = reverse ? [false, true] : [false];
    this.#parentScale = parentScale;
    this.groups = dags * this.#directions.length;
    this.steps = new Steps(this.sizes, this.groups, STEP_RANGES.line, rng);
  }

  /** @internal */
  flows(x: Tensor2D, dags: GraphBatch | readonly GraphBatch[]): Flow[] {
    const batches = [dags].flat();
    const wanted = this.groups / this.#directions.length;
    if (batches.length !== wanted || batches.some((batch) => batch.nodeCount !== x.shape[0])) {
      throw new OrreryError(
        'data',
        `DagMixer: give ${wanted} batch(es) of ${x.shape[0]} nodes each.`,
      );
    }
    const steps = this.steps.forward(x);
    const rule = { parentScale: this.#parentScale, count: this.groups };
    return batches
      .flatMap((batch) => this.#directions.map((reversed) => dagTopology(batch, reversed)))
      .map((topology, group) => {
        const ends = tf.add(steps(group, topology.senders), steps(group, topology.receivers));
        return { ...dagRule(topology, tf.mul(ends, 0.5), steps(group), rule), group };
      });
  }
}
