import { Module, tf, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { activate, concatColumns, Mlp } from '@orrery-ml/nn';

const OUTPUT_BOUND = 5;

/** From a whole row to its latent's mean, and to a root H of its covariance. */
export class BeliefEncoder extends Module {
  readonly mean: Mlp;
  readonly root: Mlp;

  constructor(inputs: number, latents: number, rng: Rng) {
    super();
    const hidden = Math.floor((inputs + latents ** 2) / 2);
    this.mean = new Mlp({ widths: [inputs, 10, 5, latents], activation: 'tanh' }, rng);
    this.root = new Mlp(
      { widths: [inputs, hidden, hidden, latents ** 2], activation: 'tanh' },
      rng,
    );
  }

  /** `[rows, targets]` to `[rows, Q + Q²]`. */
  forward(y: Tensor2D, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const both = concatColumns([this.mean.forward(y, pass), this.root.forward(y, pass)]);
      return tf.mul<Tensor2D>(activate(both, 'tanh'), OUTPUT_BOUND);
    });
  }
}
