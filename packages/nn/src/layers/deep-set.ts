import { Module, tf } from '@orrery-ml/core';
import type { Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { aggregate, sparseProduct } from '../ops/sparse.js';
import { Mlp } from './mlp.js';

const BLOCKS = 3;

/** The shape of a {@link DeepSet}. */
export interface DeepSetOptions {
  /** The width of the codes. */
  readonly width: number;
  /**
   * The widths before `width` of an MLP that comes first, such as `[1]` to encode a set of numbers.
   * By default there is none.
   */
  readonly inputWidths?: readonly number[];
}

/**
 * Encodes each member of a set in the light of the others, whatever their order. Three times:
 *
 *     t_k += F(t_k) ⊙ mean_j G(t_j)
 *
 * Each F and G is linear, layer norm, SiLU, twice. Equal members get equal codes, so the codes of a
 * matrix's eigenvalues do not depend on the basis of an eigenspace.
 */
export class DeepSet extends Module {
  private readonly input: Mlp | undefined;
  private readonly own: readonly Mlp[]; // F
  private readonly shared: readonly Mlp[]; // G

  constructor({ width, inputWidths = [] }: DeepSetOptions, rng: Rng) {
    super();
    const mlp = (widths: readonly number[]): Mlp =>
      new Mlp({ widths, norm: 'layer', activation: 'silu', activateLast: true }, rng);
    if (inputWidths.length > 0) this.input = mlp([...inputWidths, width]);
    this.own = Array.from({ length: BLOCKS }, () => mlp([width, width, width]));
    this.shared = Array.from({ length: BLOCKS }, () => mlp([width, width, width]));
  }

  /**
   * A code for each member.
   * @param members - `[K, inputs]`: the sets, one after another.
   * @param offsets - `[sets + 1]`: where each starts. A set may be empty.
   * @returns `[K, width]`
   */
  forward(members: Tensor2D, offsets: Int32Array, pass: Pass): Tensor2D {
    const sets = { rows: offsets.length - 1, columns: members.shape[0], offsets };
    return tf.tidy(() => {
      let t = this.input?.forward(members, pass) ?? members;
      for (let block = 0; block < BLOCKS; block++) {
        const means = aggregate(sets, this.shared[block].forward(t, pass), 'mean');
        const context = sparseProduct(sets, means, { transpose: true });
        t = tf.add(t, tf.mul(this.own[block].forward(t, pass), context));
      }
      return t;
    });
  }
}
