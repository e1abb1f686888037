import { Module, parameter, tf } from '@orrery-ml/core';
import type { GraphBatch, Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { dense, Linear, sparseProduct } from '@orrery-ml/nn';
import type { SpectralSettings } from './options.js';
import { factoredSum, positionRows, selectPositions } from './selection.js';
import { filterDiagonal, spectralFilter } from './spectral-filter.js';
import { logDegrees, type Spectrum } from './spectrum.js';

/** A batch's eigenpairs, with the code Φ `[K, c]` of each eigenvalue. */
export interface Positions {
  readonly spectrum: Spectrum;
  readonly codes: Tensor2D;
}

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
}

/** A kernel, with the map of the features that it weighs. */
class Term extends Module {
  readonly kernel: Kernel;
  readonly value: Linear;

  constructor(width: number, codeWidth: number, isTied: boolean, rng: Rng) {
    super();
    this.kernel = new Kernel(codeWidth, isTied, rng);
    this.value = square(width, rng);
  }
}

/**
 * The global convolution (Eq. 4), without ever building the positions z:
 *
 *     X' = X ⊙ (a + b log(1 + deg))      g = (Φ W_q) ⊙ (Φ W_k)      g_s = (Φ W_sq) ⊙ (Φ W_sk)
 *     H  = (U (g ⊙ Uᵀ X' W_o)) W_out + ((U ⊙ U) g_s) ⊙ (X' W_s)
 *
 * The shared kernel sums g and g_s over their channels. The selective one first lets the features
 * change the positions (Eq. 6).
 */
export class Convolution extends Module {
  readonly degreeBase: Parameter | undefined; // a, [F]
  readonly degreeSlope: Parameter | undefined; // b, [1, F]
  readonly selection: Term | undefined; // W_dq, W_dk, W_dv
  readonly global: Term; // W_q, W_k, W_o
  readonly self: Term | undefined; // W_sq, W_sk, W_s
  readonly output: Linear | undefined; // W_out
  readonly #isShared: boolean;

  constructor(width: number, settings: SpectralSettings, rng: Rng) {
    super();
    const { kernel, selfTerm, encoderWidth } = settings;
    if (settings.degreeScaling) {
      const draw = (): number => rng.normal(0, Math.sqrt(1 / (2 * width)));
      this.degreeBase = parameter([width], draw);
      this.degreeSlope = parameter([1, width], draw);
    }
    if (kernel === 'selective') this.selection = new Term(width, encoderWidth, false, rng);
    this.global = new Term(width, encoderWidth, false, rng);
    if (selfTerm !== 'none') this.self = new Term(width, encoderWidth, selfTerm === 'tied', rng);
    if (settings.outputMap) this.output = new Linear({ inputs: width, outputs: width }, rng);
    this.#isShared = kernel === 'shared';
  }

  /** `[N, F]` to the same. */
  forward(h: Tensor2D, positions: Positions, batch: GraphBatch): Tensor2D {
    return tf.tidy(() => {
      const x = this.#scaleByDegree(h, batch);
      const [heard, diagonal] = this.selection
        ? this.#selective(x, positions, this.selection)
        : this.#fixed(x, positions);
      const mapped = this.output?.forward(heard) ?? heard;
      if (!this.self || !diagonal) return mapped;
      return tf.add<Tensor2D>(mapped, tf.mul(this.self.value.forward(x), diagonal));
    });
  }

  #scaleByDegree(h: Tensor2D, batch: GraphBatch): Tensor2D {
    if (!this.degreeSlope) return h;
    const logs = tf.tensor2d(batch.derive(logDegrees).values, [batch.nodeCount, 1]);
    return tf.mul(h, dense(logs, this.degreeSlope, this.degreeBase));
  }

  /** The sum over all nodes, and the self term's kernel at v = u. */
  #fixed(x: Tensor2D, { spectrum, codes }: Positions): [Tensor2D, Tensor2D | undefined] {
    const gainsOf = ({ kernel }: Term): Tensor2D =>
      this.#isShared ? tf.sum(kernel.product(codes), 1, true) : kernel.product(codes);
    return [
      spectralFilter(spectrum, gainsOf(this.global), this.global.value.forward(x)),
      this.self && filterDiagonal(spectrum, gainsOf(this.self)),
    ];
  }

  /** The same, with z̃ for z. */
  #selective(
    x: Tensor2D,
    { spectrum, codes }: Positions,
    { kernel, value }: Term,
  ): [Tensor2D, Tensor2D | undefined] {
    const rows = positionRows(spectrum);
    const z = selectPositions(spectrum, rows, { x, codes, gains: kernel.product(codes), value });
    return [
      factoredSum(rows, ...this.global.kernel.factors(z), this.global.value.forward(x)),
      this.self && sparseProduct(rows.byNode, this.self.kernel.product(z)),
    ];
  }
}
