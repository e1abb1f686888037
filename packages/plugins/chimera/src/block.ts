import { checkPositiveIntegers, Module, OrreryError, parameter, tf } from '@orrery-ml/core';
import type { Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { activate, DepthwiseConv2d, Linear, rmsNorm } from '@orrery-ml/nn';
import { mix } from './kernel/mix.js';
import type { HeadSizes } from './kernel/route.js';
import type { Mixer, MixerSizes } from './mixers/mixer.js';

/** The settings of a {@link ChimeraBlock}, beside the width and heads of its mixer. */
export interface ChimeraBlockOptions {
  /** The size of B and C, N. @defaultValue 64 */
  readonly stateWidth?: number;
  /** The heads together are this many times the width. @defaultValue 2 */
  readonly expansion?: number;
  /** Gates before the norm, as on general graphs. @defaultValue false */
  readonly gateFirst?: boolean;
}

export function headSizes({
  width,
  heads,
  stateWidth = 64,
  expansion = 2,
}: MixerSizes & ChimeraBlockOptions): HeadSizes {
  checkPositiveIntegers('chimera', { stateWidth, expansion });
  if ((width * expansion) % heads === 0)
    return { heads, headWidth: (width * expansion) / heads, stateWidth };
  throw new OrreryError(
    'option',
    `chimera: "heads" must divide "width" times "expansion", but ${heads} does not divide ${width * expansion}.`,
  );
}

/**
 * The gated block ("Chimera: State Space Models Beyond Sequences", Eq. 5). Linear maps of the input
 * give z, V, B and C; the last three pass the mixer's convolution and a SiLU. For each head,
 *
 *     Y_i = Σ_j L_ij (C_i · B_j) b_j V_j + D V_i        L = (I - A)⁻¹
 *
 * and the result is Linear(RMSNorm(Y) ⊙ SiLU(z)). The mixer gives A and b.
 */
export class ChimeraBlock<Structure> extends Module {
  private readonly mixer: Mixer<Structure>;
  private readonly gate: Linear; // z
  private readonly signals: Linear; // V, and then B and C of each group
  private readonly convolution: DepthwiseConv2d | undefined;
  private readonly skip: Parameter; // D, [h]
  private readonly normScale: Parameter; // [h·P]
  private readonly output: Linear;
  readonly #sizes: HeadSizes;
  readonly #gateFirst: boolean;

  constructor(mixer: Mixer<Structure>, options: ChimeraBlockOptions, rng: Rng) {
    super();
    this.#sizes = headSizes({ ...options, ...mixer.sizes });
    this.#gateFirst = options.gateFirst ?? false;
    const { width, heads } = mixer.sizes;
    const inner = heads * this.#sizes.headWidth;
    const channels = inner + 2 * mixer.groups * this.#sizes.stateWidth;
    this.mixer = mixer;
    this.gate = new Linear({ inputs: width, outputs: inner, bias: false }, rng);
    this.signals = new Linear({ inputs: width, outputs: channels, bias: false }, rng);
    this.convolution = mixer.window && new DepthwiseConv2d({ ...mixer.window, channels }, rng);
    this.skip = parameter([heads], 1);
    this.normScale = parameter([inner], 1);
    this.output = new Linear({ inputs: inner, outputs: width, bias: false }, rng);
  }

  /** `[n, width]` to the same, with no residual and no norm of the input. */
  forward(x: Tensor2D, structure: Structure): Tensor2D {
    return tf.tidy(() => {
      const flows = this.mixer.flows(x, structure);
      const raw = this.signals.forward(x);
      const local = this.convolution && this.mixer.window?.apply(this.convolution, raw, structure);
      const y = mix(activate(local ?? raw, 'silu'), this.skip, flows, this.#sizes);
      const gate = activate(this.gate.forward(x), 'silu');
      return this.output.forward(
        this.#gateFirst
          ? rmsNorm(tf.mul(y, gate), this.normScale)
          : tf.mul(rmsNorm(y, this.normScale), gate),
      );
    });
  }
}
