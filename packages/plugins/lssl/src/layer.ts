import { buffer, checkPositiveIntegers, Module, OrreryError, parameter, tf } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor, Tensor2D } from '@orrery-ml/core';
import { denseResponder } from './dense-responses.js';
import type { Systems } from './discretization.js';
import { convolutionKernel } from './kernel.js';
import { longConvolution } from './long-convolution.js';
import { recurrence } from './recurrence.js';
import { tridiagonalResponder } from './responses.js';
import { DenseMatrix, StructuredMatrix } from './state-matrix.js';

/** The settings of an {@link LsslLayer}. */
export interface LsslLayerOptions {
  /** The features H, each with a system of its own. */
  readonly width: number;
  /** The order N of each system. */
  readonly stateWidth: number;
  /** The outputs M of each system. @defaultValue 1 */
  readonly channels?: number;
  /** What A starts as: a HiPPO matrix, or a random one, which is dense. @defaultValue 'legs' */
  readonly initialization?: 'legs' | 'legt' | 'lagt' | 'random';
  /** Gives A N² free entries, in place of its structure. @defaultValue false */
  readonly dense?: boolean;
  /** Gives each feature its own A and B. @defaultValue false */
  readonly perFeature?: boolean;
  /** Whether A and B are trained. @defaultValue true */
  readonly trainMatrix?: boolean;
  /** Whether Δ is trained. @defaultValue true */
  readonly trainStep?: boolean;
  /** Δ starts log-uniform between this and `maxStep`. @defaultValue 0.001 */
  readonly minStep?: number;
  /** The largest starting Δ. @defaultValue 0.1 */
  readonly maxStep?: number;
  /** Of the generalised bilinear transform: 0 is forward Euler, and 1 backward. @defaultValue 0.5 */
  readonly alpha?: number;
}

/** When the steps of some sequences happen. */
export interface Timing {
  /** `[sequences + 1]`: where each sequence starts among the steps. */
  readonly offsets: Int32Array;
  /** The time before each step, in sampling intervals of the training data: one for all, or `[steps]`. @defaultValue 1 */
  readonly gaps?: number | Float64Array;
}

/**
 * The linear state-space layer of "Combining Recurrent, Convolutional, and Continuous-time Models
 * with Linear State-Space Layers" (§3.1): for each feature, `x' = A·x + B·u` and `y = C·x + D·u`.
 *
 * With one gap for all steps it runs as a convolution, in O(H·M·(N·L + B·L log L)). With a gap for
 * each step, or a carried state, it runs as a recurrence, in O(B·L·H·M·N).
 */
export class LsslLayer extends Module {
  private readonly matrix: StructuredMatrix | DenseMatrix;
  /** log Δ, `[H]`. */
  readonly logStep: Parameter;
  /** C, `[H, M, N]`. */
  readonly output: Parameter;
  /** D, `[H, M]`. */
  readonly skip: Parameter;
  readonly #alpha: number;

  constructor(options: LsslLayerOptions, rng: Rng) {
    super();
    const {
      width,
      stateWidth,
      channels = 1,
      initialization = 'legs',
      minStep = 0.001,
      maxStep = 0.1,
      alpha = 0.5,
    } = options;
    checkPositiveIntegers('LsslLayer', { width, stateWidth, channels });
    if (!(minStep > 0 && minStep <= maxStep))
      throw new OrreryError(
        'option',
        `lssl: it needs 0 < minStep ≤ maxStep, not ${minStep} and ${maxStep}.`,
      );
    const shape = {
      order: stateWidth,
      copies: options.perFeature ? width : 1,
      isTrained: options.trainMatrix ?? true,
    };
    this.matrix =
      initialization === 'random' || options.dense
        ? new DenseMatrix(initialization, shape, rng)
        : new StructuredMatrix(initialization, shape);
    this.logStep = (options.trainStep === false ? buffer : parameter)([width], () =>
      rng.uniform(Math.log(minStep), Math.log(maxStep)),
    );
    this.output = parameter([width, channels, stateWidth], () => rng.normal());
    this.skip = parameter([width, channels], () => rng.normal());
    this.#alpha = alpha;
  }

  /**
   * Runs each feature through its system.
   * @param u - `[steps, H]`: sequences end to end.
   * @param carried - From {@link LsslLayer.zeroState}: where to go on from. It is overwritten with
   * the state after the last step.
   * @returns `[steps, M·H]`
   */
  forward(u: Tensor2D, { offsets, gaps = 1 }: Timing, carried?: Float64Array): Tensor2D {
    const isEven = typeof gaps === 'number';
    if (!(isEven ? gaps >= 0 : gaps.length === u.shape[0] && gaps.every((gap) => gap >= 0)))
      throw new OrreryError(
        'data',
        'LsslLayer: give each step a gap of 0 or more. Times must not decrease.',
      );
    return tf.tidy(() => {
      if (!isEven || carried) {
        return recurrence(
          this.#systems(),
          u,
          offsets,
          isEven ? new Float64Array(u.shape[0]).fill(gaps) : gaps,
          carried,
        );
      }
      const longest = offsets
        .subarray(1)
        .reduce((most, end, i) => Math.max(most, end - offsets[i]), 1);
      return longConvolution(u, this.kernel(longest, gaps), offsets);
    });
  }

  /** The impulse responses, `[length, M, H]`, with D in the first tap. */
  kernel(length: number, gap = 1): Tensor {
    checkPositiveIntegers('LsslLayer', { length });
    const responder = this.matrix instanceof DenseMatrix ? denseResponder : tridiagonalResponder;
    return tf.tidy(() => convolutionKernel(this.#systems(), responder, length, gap));
  }

  /** The state before the first step, `[sequences, H, N]`. A structured layer holds Q·x there. */
  zeroState(sequences = 1): Float64Array {
    return new Float64Array(sequences * this.logStep.size * this.matrix.matrices.order);
  }

  #systems(): Systems {
    const { matrix, logStep, skip } = this;
    return {
      matrices: matrix.matrices,
      alpha: this.#alpha,
      system: matrix.system(),
      logStep,
      readout: matrix.readout(this.output),
      skip,
    };
  }
}
