import { Module, tf, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { Linear } from '@orrery-ml/nn';
import { CountedBatchNorm } from './counted-batch-norm.js';
import type { Levels } from './levels.js';

export interface InputMlpOptions {
  readonly inputs: number;
  readonly width: number;
  readonly inputLayers: number;
  readonly norm: 'batch' | 'none';
}

/** MLP_0, run once for each label. Its batch norms still count every row of the DAG. */
export class InputMlp extends Module {
  readonly linears: readonly Linear[];
  readonly norms: readonly CountedBatchNorm[];

  constructor({ inputs, width, inputLayers, norm }: InputMlpOptions, rng: Rng) {
    super();
    this.linears = Array.from(
      { length: inputLayers },
      (_, i) => new Linear({ inputs: i === 0 ? inputs : width, outputs: width }, rng),
    );
    this.norms = norm === 'batch' ? this.linears.map(() => new CountedBatchNorm(width)) : [];
  }

  /** `[leaves, inputs]` to `[leaves, width]`. */
  forward(x: Tensor2D, levels: Levels, pass: Pass): Tensor2D {
    const hasManyRows = levels.sizes.length > 1 || levels.sizes[0] > 1;
    const isMeasured = pass.training && hasManyRows && this.norms.length > 0;
    const counts = isMeasured ? levels.labelCounts() : undefined;
    return tf.tidy(() =>
      this.linears.reduce((h, linear, i) => {
        const norm = this.norms.at(i);
        const mapped = linear.forward(h, { relu: !norm });
        if (!norm) return mapped;
        return counts
          ? norm.trainOnCounts(mapped, counts)
          : norm.forward(mapped, pass, { relu: true });
      }, x),
    );
  }
}
