import { checkPositiveIntegers, Module, tf, type Rng, type Tensor2D } from '@orrery-ml/core';
import { Linear } from '@orrery-ml/nn';

/** The sizes of {@link TokenHeads}. */
export interface TokenHeadsOptions {
  /** The width of the embeddings. */
  readonly width: number;
  /** The length of the sequence to predict. */
  readonly positions: number;
  /** The number of different tokens. */
  readonly vocabulary: number;
}

/** Predicts a sequence of tokens with one linear classifier for each position, as for OGBG-CODE2. */
export class TokenHeads extends Module {
  /** The classifiers side by side. */
  private readonly linear: Linear;
  readonly #positions: number;
  readonly #vocabulary: number;

  constructor({ width, positions, vocabulary }: TokenHeadsOptions, rng: Rng) {
    super();
    checkPositiveIntegers('TokenHeads', { width, positions, vocabulary });
    this.linear = new Linear({ inputs: width, outputs: positions * vocabulary }, rng);
    this.#positions = positions;
    this.#vocabulary = vocabulary;
  }

  /** `[G, width]` to logits `[G · positions, vocabulary]`, graph by graph, for `crossEntropy`. */
  forward(embeddings: Tensor2D): Tensor2D {
    const rows = embeddings.shape[0] * this.#positions;
    return tf.tidy(() => tf.reshape(this.linear.forward(embeddings), [rows, this.#vocabulary]));
  }
}
