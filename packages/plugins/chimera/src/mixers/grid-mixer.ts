import { tf, type Rng, type Tensor2D } from '@orrery-ml/core';
import type { Flow } from '../kernel/mix.js';
import { gridDag } from '../topology/lattices.js';
import { Topology } from '../topology/topology.js';
import { dagRule, type ParentScale } from './dag-rule.js';
import { centredPadding, Mixer, type LocalWindow, type MixerSizes } from './mixer.js';
import { STEP_RANGES, Steps } from './steps.js';

/** `count` grids whose cells lie end to end, row by row. */
export interface Grids {
  /** The number of grids. */
  readonly count: number;
  /** The rows of each. */
  readonly height: number;
  /** The columns of each. */
  readonly width: number;
}

/** The pair of B and C for the DAG from the top left, top right, bottom left and bottom right. */
const GROUPS = {
  diagonal: [0, 1, 1, 0],
  row: [0, 0, 1, 1],
  full: [0, 0, 0, 0],
  none: [0, 1, 2, 3],
} as const;

/** The longest path of a 32 × 32 grid. Under √p, L can grow exponentially along a path. */
const MAX_SQRT_DEPTH = 62;

export function gridParentScale(height: number, width: number): ParentScale {
  return height + width - 2 > MAX_SQRT_DEPTH ? 'count' : 'sqrt';
}

/** The settings of a {@link GridMixer}. */
export interface GridMixerOptions extends MixerSizes {
  /** Which of the four DAGs share B and C. @defaultValue 'diagonal' */
  readonly sharing?: 'diagonal' | 'row' | 'full' | 'none';
  /** By default `sqrt`, and `count` on grids beyond 32 × 32. */
  readonly parentScale?: ParentScale;
  /** The side of the depthwise convolution, which is odd; 0 for none. @defaultValue 3 */
  readonly kernelSize?: number;
}

function gridWindow(kernelSize: number): LocalWindow<Grids> | undefined {
  if (kernelSize === 0) return undefined;
  return {
    kernelSize,
    padding: centredPadding(kernelSize),
    apply(layer, signals, { count, height, width }) {
      const images = tf.reshape(signals, [count, height, width, signals.shape[1]]);
      return tf.reshape(layer.forward(images), signals.shape);
    },
  };
}

/**
 * Chimera on grids of any size, as four DAGs that flow from the corners. In each, a cell gives one
 * step for its horizontal parent and one for its vertical parent.
 */
export class GridMixer extends Mixer<Grids> {
  /** @internal */
  readonly sizes: MixerSizes;
  /** @internal */
  readonly groups: number;
  /** @internal */
  override readonly window: LocalWindow<Grids> | undefined;
  private readonly steps: Steps; // by corner, and then horizontal and vertical
  readonly #groupOf: readonly number[];
  readonly #parentScale: ParentScale | undefined;

  constructor(options: GridMixerOptions, rng: Rng) {
    super();
    const { width, heads, sharing = 'diagonal', kernelSize = 3 } = options;
    this.sizes = { width, heads };
    this.#groupOf = GROUPS[sharing];
    this.#parentScale = options.parentScale;
    this.groups = new Set(this.#groupOf).size;
    this.window = gridWindow(kernelSize);
    this.steps = new Steps(this.sizes, 8, STEP_RANGES.grid, rng);
  }

  /** @internal */
  flows(x: Tensor2D, { count, height, width }: Grids): Flow[] {
    const steps = this.steps.forward(x);
    const rule = { parentScale: this.#parentScale ?? gridParentScale(height, width), count: 4 };
    return this.#groupOf.map((group, corner) => {
      const dag = gridDag(height, width, corner);
      const topology = new Topology(Array.from({ length: count }, () => dag));
      const { senders, receivers } = topology;
      const kindOf = (link: number): number =>
        2 * corner + (Math.abs(senders[link] - receivers[link]) === width ? 1 : 0);
      const own = tf.mul<Tensor2D>(tf.add(steps(2 * corner), steps(2 * corner + 1)), 0.5);
      return { ...dagRule(topology, steps(kindOf, receivers), own, rule), group };
    });
  }
}
