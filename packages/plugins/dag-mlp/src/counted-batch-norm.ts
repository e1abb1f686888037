import { customOp, routines, updateParameter, type Tensor2D } from '@orrery-ml/core';
import { BatchNorm } from '@orrery-ml/nn';

const MOMENTUM = 0.1;
const EPSILON = 1e-5;

/** A batch norm that can train on distinct rows as if each were there many times. */
export class CountedBatchNorm extends BatchNorm {
  constructor(width: number) {
    super({ width, momentum: MOMENTUM, epsilon: EPSILON });
  }

  /**
   * What `forward` gives in training, with a ReLU, for a batch that has row u `counts[u]` times.
   * They must add up to more than 1.
   */
  trainOnCounts(input: Tensor2D, counts: Int32Array): Tensor2D {
    const [rows, width] = input.shape;
    const total = counts.reduce((sum, count) => sum + count, 0);
    const shares = new Float32Array(counts).map((count) => count / total);

    const inputs = [input, this.scale, this.shift] as const;
    return customOp('countedBatchNorm', inputs, ([x, scale, shift], memory) => {
      const [mean, variance] = [memory.empty(width), memory.empty(width)];
      const [centered, out] = [memory.empty(x.length), memory.empty(x.length)];
      routines.matmul({ m: 1, n: width, k: rows, a: shares, b: x, out: mean });
      routines.binary({ op: 'subtract', rows, width, a: x, b: mean, bRows: 1, out: centered });
      routines.unary({ op: 'square', size: x.length, x: centered, out });
      routines.matmul({ m: 1, n: width, k: rows, a: shares, b: out, out: variance });
      const norm = { rows, width, relu: true, epsilon: EPSILON, x, scale, shift, mean, variance };
      routines.batchNorm({ ...norm, measure: false, out });
      this.#track(mean, variance, total);

      return {
        values: out,
        shape: input.shape,
        // With σ² = variance + ε, the statistics take from the gradient of row u
        // share_u · scale / σ · (dShift + (x_u - mean) / σ · dScale).
        backward(dy, scratch) {
          const [dx, taken] = [scratch.empty(x.length), scratch.empty(x.length)];
          const [dScale, dShift] = [scratch.empty(width), scratch.empty(width)];
          routines.batchNormGradient({ ...norm, measure: false, dy, dx, dScale, dShift });
          const slope = dScale.map((sum, j) => (sum * scale[j]) / (variance[j] + EPSILON));
          const level = dShift.map((sum, j) => (sum * scale[j]) / Math.sqrt(variance[j] + EPSILON));
          const onTaken = { rows, width, a: taken, out: taken };
          routines.binary({ ...onTaken, op: 'multiply', a: centered, b: slope, bRows: 1 });
          routines.binary({ ...onTaken, op: 'add', b: level, bRows: 1 });
          routines.binary({ ...onTaken, op: 'multiply', b: shares, bWidth: 1 });
          routines.scaledAdd({ size: x.length, a: dx, b: taken, scaleB: -1, out: dx });
          return [dx, dScale, dShift];
        },
      };
    });
  }

  #track(mean: Float32Array, variance: Float32Array, total: number): void {
    const statistics = [
      [this.runningMean, mean, MOMENTUM],
      [this.runningVariance, variance, (MOMENTUM * total) / (total - 1)],
    ] as const;
    for (const [running, b, scaleB] of statistics) {
      updateParameter(running, (a) => {
        routines.scaledAdd({ size: a.length, a, scaleA: 1 - MOMENTUM, b, scaleB, out: a });
      });
    }
  }
}
