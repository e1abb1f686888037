import { Module, tf, type Rng, type Tensor2D } from '@orrery-ml/core';
import { activate, Linear } from '@orrery-ml/nn';
import { lastFrames, type Flow, type Frames } from '../frames.js';
import { PolynomialConvolution, type KernelOptions } from '../polynomial/convolution.js';
import { CausalGroupNorm } from './group-norm.js';
import { NormedConvolution, separable, through } from './normed-convolution.js';

/** The settings of a {@link PleiadesBlock}. */
export interface PleiadesBlockOptions extends KernelOptions {
  /** The channels that come in. */
  readonly inputs: number;
  /** The channels between the temporal half and the spatial one. */
  readonly middle: number;
  /** The channels that go out. */
  readonly outputs: number;
  /** Depthwise and then pointwise, in both halves. @defaultValue false */
  readonly separable?: boolean;
  /** Of the 3×3 convolution. @defaultValue 2 */
  readonly stride?: 1 | 2;
  /** For frames of one pixel: one group in the norms, and no 3×3. @defaultValue false */
  readonly series?: boolean;
}

/** `relu(skip(u) + GN(PW(x)))`, which follows a depthwise temporal convolution. */
class PointwiseMix extends Module {
  readonly mix: Linear;
  readonly norm: CausalGroupNorm;
  readonly skip: Linear;

  constructor(inputs: number, outputs: number, groups: number | undefined, rng: Rng) {
    super();
    this.mix = new Linear({ inputs, outputs, bias: false }, rng);
    this.norm = new CausalGroupNorm({ channels: outputs, groups });
    this.skip = new Linear({ inputs, outputs }, rng);
  }

  forward(x: Frames, u: Frames): Frames {
    const mixed = this.norm.forward({ ...x, values: this.mix.forward(x.values) });
    const skipped = this.skip.forward(lastFrames(u, x.lengths).values);
    return { ...x, values: activate(tf.add<Tensor2D>(skipped, mixed.values), 'relu') };
  }
}

/**
 * The (1+2)D block of §4: a polynomial convolution in time, then a 3×3 one in space.
 *
 *   full:       x = relu(GN(poly(u)))                          out = relu(BN(conv(x)))
 *   separable:  x = relu(skip(u) + GN(PW(relu(GN(poly(u))))))  out = relu(BN(PW(relu(BN(conv(x))))))
 */
export class PleiadesBlock extends Module {
  /** Its convolution in time, to read or resample. */
  readonly temporal: PolynomialConvolution;
  private readonly norm: CausalGroupNorm;
  private readonly pointwise: PointwiseMix | undefined;
  private readonly spatial: NormedConvolution[];

  constructor(options: PleiadesBlockOptions, rng: Rng) {
    super();
    const {
      inputs,
      middle,
      outputs,
      separable: isSeparable,
      stride = 2,
      series,
      ...kernel
    } = options;
    const groups = series ? 1 : undefined;
    const filtered = isSeparable ? inputs : middle;
    this.temporal = new PolynomialConvolution(
      { ...kernel, inputs, outputs: filtered, groups: isSeparable ? inputs : 1 },
      rng,
    );
    this.norm = new CausalGroupNorm({ channels: filtered, groups });
    this.pointwise = isSeparable ? new PointwiseMix(inputs, middle, groups, rng) : undefined;
    const whole = series ? ({ kind: 'pointwise' } as const) : ({ kind: 'full', stride } as const);
    this.spatial =
      isSeparable && !series
        ? separable(middle, outputs, stride, rng)
        : [new NormedConvolution({ ...whole, inputs: middle, outputs }, rng)];
  }

  /** From `inputs` channels to `outputs`, with each side divided by the stride. The caller owns the new tensor. */
  forward(u: Frames, flow: Flow): Frames {
    const temporalHalf = {
      forward: (): Frames => {
        const x = this.norm.forward(this.temporal.over(u, flow), { relu: true });
        return this.pointwise?.forward(x, u) ?? x;
      },
    };
    return through([temporalHalf, ...this.spatial], u, flow);
  }
}
