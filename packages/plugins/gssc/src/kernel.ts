import { customOp, Module, routines, tf, type Rng, type Tensor2D } from '@orrery-ml/core';
import { Linear } from '@orrery-ml/nn';

const square = (width: number, rng: Rng): Linear =>
  new Linear({ inputs: width, outputs: width, bias: false }, rng);

/** The kernel ⟨z_u W_q, z_v W_k⟩ between two nodes. If it is tied, W_k is W_q. */
class Kernel extends Module {
  readonly query: Linear;
  readonly key: Linear | undefined;

  constructor(width: number, isTied: boolean, rng: Rng) {
    super();
    this.query = square(width, rng);
    if (!isTied) this.key = square(width, rng);
  }

  factors(z: Tensor2D): [queries: Tensor2D, keys: Tensor2D] {
    const queries = this.query.forward(z);
    return [queries, this.key?.forward(z) ?? queries];
  }

  /** (z W_q) ⊙ (z W_k) */
  product(z: Tensor2D): Tensor2D {
    return tf.mul(...this.factors(z));
  }

  /** That product summed over the channels, `[K, 1]`. */
  total(z: Tensor2D): Tensor2D {
    const [rows, width] = z.shape;
    return customOp('rowDots', this.factors(z), ([a, b], memory) => {
      const out = memory.empty(rows);
      routines.sparseDot({ rows, columns: rows, width, a, b, out });
      return {
        values: out,
        shape: [rows, 1],
        backward: (weights, scratch) =>
          [b, a].map((x) => {
            const scaled = scratch.empty(x.length);
            routines.sparseMatmul({ rows, columns: rows, width, weights, x, out: scaled });
            return scaled;
          }),
      };
    });
  }
}

/** A kernel, with the map of the features that it weighs. */
export class Term extends Module {
  readonly kernel: Kernel;
  readonly value: Linear;

  constructor(width: number, codeWidth: number, isTied: boolean, rng: Rng) {
    super();
    this.kernel = new Kernel(codeWidth, isTied, rng);
    this.value = square(width, rng);
  }
}
