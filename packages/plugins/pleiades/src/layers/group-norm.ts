import { checkPositiveIntegers, customOp, Module, OrreryError } from '@orrery-ml/core';
import { parameter, routines, type Parameter } from '@orrery-ml/core';
import { total, type Frames } from '../frames.js';

export const EPSILON = 1e-5;

/** The settings of a {@link CausalGroupNorm}. */
export interface CausalGroupNormOptions {
  /** At most 1,024. */
  readonly channels: number;
  /** It must divide the channels. @defaultValue 4 */
  readonly groups?: number;
}

/** Group norm with the statistics of one frame, over its pixels and a group's channels. */
export class CausalGroupNorm extends Module {
  private readonly scale: Parameter; // [channels]
  private readonly shift: Parameter; // [channels]
  readonly #groups: number;

  constructor({ channels, groups = 4 }: CausalGroupNormOptions) {
    super();
    checkPositiveIntegers('CausalGroupNorm', { channels, groups });
    if (channels % groups !== 0) {
      throw new OrreryError(
        'option',
        `CausalGroupNorm: ${groups} groups must divide the ${channels} channels.`,
      );
    }
    this.scale = parameter([channels], 1);
    this.shift = parameter([channels]);
    this.#groups = groups;
  }

  /** Frames of the same shape, with a ReLU in the same op if asked. */
  forward(frames: Frames, { relu = false }: { readonly relu?: boolean } = {}): Frames {
    const [images, channels, groups] = [total(frames.lengths), this.scale.size, this.#groups];
    const sizes = { images, pixels: frames.height * frames.width, channels, groups };
    const inputs = [frames.values, this.scale, this.shift] as const;
    const values: Frames['values'] = customOp('groupNorm', inputs, ([x, scale, shift], memory) => {
      const [mean, variance] = [memory.empty(images * groups), memory.empty(images * groups)];
      const args = { ...sizes, relu, epsilon: EPSILON, x, scale, shift, mean, variance };
      const out = memory.empty(x.length);
      routines.groupNorm({ ...args, out });
      return {
        values: out,
        shape: frames.values.shape,
        backward(dy, scratch) {
          const dx = scratch.empty(x.length);
          const [dScale, dShift] = [0, 1].map(() => scratch.empty(images * channels));
          routines.groupNormGradient({ ...args, dy, dx, dScale, dShift });
          const overFrames = (shares: Float32Array): Float32Array => {
            const [rows, sum] = [{ outer: 1, length: images }, scratch.empty(channels)];
            routines.reduce({ op: 'sum', ...rows, inner: channels, x: shares, out: sum });
            return sum;
          };
          return [dx, overFrames(dScale), overFrames(dShift)];
        },
      };
    });
    return { ...frames, values };
  }
}
