import { checkPositiveIntegers, Module, OrreryError, parameter, tf } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor } from '@orrery-ml/core';
import type { Flow, Frames, Padding, StreamFlow } from '../frames.js';
import { StreamMemory } from '../stream-memory.js';
import { binMeans, DEFAULT_BASIS, type BasisOptions } from './basis.js';
import { filterFrames, outputLengths, type Channels, type Filter } from './filter.js';
import { chooseOrder, contract, kernelOf, type OrderChoice } from './orders.js';
import { FrameRing } from './ring.js';

/** The temporal kernels of a layer. */
export interface KernelOptions extends BasisOptions {
  /** The frames in the window, K. @defaultValue 10 */
  readonly kernelSize?: number;
  /** `free` learns each tap alone, as an ablation, and takes no basis. @defaultValue 'polynomial' */
  readonly kernel?: 'polynomial' | 'free';
  /** How γ, the basis and the input are contracted. @defaultValue 'auto' */
  readonly order?: OrderChoice;
}

/** The settings of a {@link PolynomialConvolution}. */
export interface PolynomialConvolutionOptions extends KernelOptions {
  /** The channels that come in. */
  readonly inputs: number;
  /** The channels that go out. */
  readonly outputs: number;
  /** As many as the channels make it depthwise. @defaultValue 1 */
  readonly groups?: number;
  /** The odd side of the square of pixels that it reads. @defaultValue 1 */
  readonly extent?: number;
}

function refuse(reason: string): never {
  throw new OrreryError('option', `PolynomialConvolution: ${reason}`);
}

function basisOf(options: KernelOptions): Required<BasisOptions> | undefined {
  if (options.kernel === 'free') {
    const names = ['degree', 'alpha', 'beta', 'interval', 'order'] as const;
    const idle = names.find((name) => options[name] !== undefined);
    return idle && refuse(`a free kernel has no "${idle}". Leave it out.`);
  }
  const { degree = DEFAULT_BASIS.degree, interval = DEFAULT_BASIS.interval } = options;
  const { alpha = DEFAULT_BASIS.alpha, beta = DEFAULT_BASIS.beta } = options;
  checkPositiveIntegers('PolynomialConvolution', { 'degree + 1': degree + 1 });
  if (!(alpha > -1 && beta > -1)) refuse('alpha and beta must be above -1.');
  return { degree, alpha, beta, interval };
}

/**
 * A causal convolution whose kernel is a short sum of Jacobi polynomials ("PLEIADES: Building
 * Temporal Kernels with Orthogonal Polynomials", §3):
 *
 *   k[j, c, d] = (K0 / K) / s · Σ_n γ[n, c, d] · Pbar[n, j]
 *   y[t, d]    = Σ_j Σ_c k[j, c, d] · u[t - (K - 1) + j, c]
 *
 * Pbar[n, j] is the mean of P_n over bin j of K. K0 is the K that the layer was built with, and s
 * the root of K0 times the values that one tap reads for one output.
 */
export class PolynomialConvolution extends Module {
  /** γ, or with a free kernel the taps: `[degree + 1 or K, extent², inputs / groups, outputs]`. */
  readonly coefficients: Parameter;
  readonly #channels: Channels;
  readonly #basis: Required<BasisOptions> | undefined;
  readonly #order: OrderChoice;
  /** K0 / s */
  readonly #gain: number;
  #taps: number;
  /** Pbar times the kernel's factor; nothing for a free kernel. */
  #scaledMeans: Float32Array | undefined;
  #memory = new StreamMemory();

  constructor(options: PolynomialConvolutionOptions, rng: Rng) {
    super();
    const { inputs, outputs, groups = 1, extent = 1, kernelSize = 10, order = 'auto' } = options;
    this.#channels = { inputs, outputs, groups, extent };
    checkPositiveIntegers('PolynomialConvolution', { ...this.#channels, kernelSize });
    if (inputs % groups !== 0 || outputs % groups !== 0)
      refuse(`${groups} groups must divide both the ${inputs} inputs and the ${outputs} outputs.`);
    if (extent % 2 === 0) refuse(`extent must be odd, not ${extent}.`);
    const basis = basisOf(options);
    const s = Math.sqrt((kernelSize * extent * extent * inputs) / groups);
    this.coefficients = parameter(
      [basis ? basis.degree + 1 : kernelSize, extent * extent, inputs / groups, outputs],
      () => (basis ? rng.uniform() : rng.uniform(-1 / s, 1 / s)),
    );
    this.#basis = basis;
    this.#order = order;
    this.#gain = kernelSize / s;
    this.#taps = kernelSize;
    this.resample(kernelSize);
  }

  /** The frames in the window, K. */
  get taps(): number {
    return this.#taps;
  }

  /** Cuts the same window into this many bins, with the same γ, and forgets the frames stepped. */
  resample(taps: number): void {
    checkPositiveIntegers('PolynomialConvolution', { taps });
    if (!this.#basis && taps !== this.#taps) refuse('a free kernel cannot be resampled.');
    this.#taps = taps;
    this.#scaledMeans =
      this.#basis &&
      Float32Array.from(binMeans(this.#basis, taps), (mean) => (mean * this.#gain) / taps);
    this.reset();
  }

  /** `[K, extent², inputs / groups, outputs]`. The last tap meets the newest frame. */
  kernel(): Tensor {
    const [gamma, means] = [this.coefficients, this.#scaledMeans];
    const shape = [this.#taps, ...gamma.shape.slice(1)];
    return tf.tidy(() => tf.reshape(means ? kernelOf(gamma, means) : gamma, shape));
  }

  /**
   * Filters a batch of clips along time.
   * @param x - `[B, T, inputs]` or `[B, T, H, W, inputs]`.
   * @returns The same with `outputs` channels; with `valid` padding, less the first K - 1 frames.
   */
  forward(x: Tensor, padding: Padding = 'valid'): Tensor {
    return tf.tidy(() => {
      const { values, lengths } = this.over(this.#framesOf(x, 2), { padding });
      const sides = x.shape.slice(2, -1);
      return tf.reshape(values, [x.shape[0], lengths[0], ...sides, this.#channels.outputs]);
    });
  }

  /**
   * The `causal` output for the next frame of one stream, `[inputs]` or `[H, W, inputs]`. It has no
   * gradient, and keeps the weights that it finds after a `reset`.
   */
  step(frame: Tensor): Tensor {
    return tf.tidy(() => {
      const flow = { padding: 'causal', memory: this.#memory } as const;
      const { values } = this.over(this.#framesOf(frame, 0), flow);
      return tf.reshape(values, [...frame.shape.slice(0, -1), this.#channels.outputs]);
    });
  }

  /** Forgets the frames that `step` was given. */
  reset(): void {
    this.#memory = new StreamMemory();
  }

  /** `forward` on clips of any lengths. Call it inside `tf.tidy`. */
  over(frames: Frames, flow: Pick<Flow, 'padding'>): Frames {
    const { padding, memory }: Omit<StreamFlow, 'pass'> = flow;
    const { values: x, lengths, height, width } = frames;
    const [taps, gamma, means] = [this.#taps, this.coefficients, this.#scaledMeans];
    const before = padding === 'causal' ? taps - 1 : 0;
    const filter: Filter = { ...this.#channels, lengths, height, width, taps, before, after: 0 };
    if (memory) {
      const ring = memory.helperOf(this, () => {
        const kernel = this.kernel().dataSync<'float32'>();
        return new FrameRing({ ...filter, lengths: [taps], before: 0 }, kernel, memory);
      });
      return { ...frames, values: ring.step(frames) };
    }
    if (lengths.some((length) => length + before < taps)) {
      throw new OrreryError(
        'data',
        `PolynomialConvolution: ${Math.min(...lengths)} frames leave no output with ${padding} padding and ${taps} taps.`,
      );
    }
    const values = means
      ? contract(chooseOrder(this.#order, filter, gamma.shape[0]), x, gamma, means, filter)
      : filterFrames(x, gamma, filter);
    return { values, lengths: outputLengths(filter), height, width };
  }

  /** @param leading - The axes before those of a frame: clips and time, or none. */
  #framesOf(x: Tensor, leading: number): Frames {
    const { inputs } = this.#channels;
    const [clips = 1, length = 1] = x.shape.slice(0, leading);
    const sides = x.shape.slice(leading, -1);
    if (x.shape.at(-1) !== inputs || ![leading + 1, leading + 3].includes(x.rank)) {
      const start = leading > 0 ? 'B, T, ' : '';
      throw new OrreryError(
        'data',
        `PolynomialConvolution needs [${start}${inputs}] or [${start}H, W, ${inputs}], not [${x.shape.join(', ')}].`,
      );
    }
    const [height = 1, width = 1] = sides;
    const lengths = new Array<number>(clips).fill(length);
    return { values: tf.reshape(x, [-1, inputs]), lengths, height, width };
  }
}
