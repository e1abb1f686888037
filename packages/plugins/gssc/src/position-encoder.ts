import { Module, tf } from '@orrery-ml/core';
import type { GraphBatch, GraphTransform, Pass, Rng } from '@orrery-ml/core';
import { DeepSet, type LaplacianModes } from '@orrery-ml/nn';
import type { Positions } from './convolution.js';
import type { SpectralSettings } from './options.js';
import { modesOf, spectrumOf } from './spectrum.js';

/** φ: a code for each eigenvalue, from its root and the graph's other ones, never from its rank. */
export class PositionEncoder extends Module {
  readonly eigenvalues: DeepSet;
  readonly #modes: GraphTransform<LaplacianModes>;

  constructor(settings: SpectralSettings, rng: Rng) {
    super();
    this.eigenvalues = new DeepSet({ width: settings.encoderWidth, inputWidths: [1] }, rng);
    this.#modes = modesOf(settings);
  }

  /** Call it inside a `tidy`. */
  forward(batch: GraphBatch, pass: Pass): Positions {
    const spectrum = spectrumOf(batch, this.#modes);
    const roots = tf.tensor2d(spectrum.roots, [spectrum.roots.length, 1]);
    return { spectrum, codes: this.eigenvalues.forward(roots, spectrum.modeOffsets, pass) };
  }
}
