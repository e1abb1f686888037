import { z } from 'zod';
import { BINNINGS } from './events/binning.js';
import { ORDERS } from './polynomial/orders.js';

export const MAX_TAPS = 10_000;

const width = z.int().min(1).max(1024);
const side = z.int().min(1);
const span = z.number().positive();
const exponent = z.number().gt(-1);

/** The schema of the options of `pleiades`. */
export const pleiadesOptions = z.object({
  blocks: z
    .array(z.tuple([width, width]).readonly())
    .min(1)
    .readonly()
    .optional()
    .describe(
      "The middle and the output channels of each block, such as [[8,16],[32,48]]. Each halves the frame (the paper's).",
    ),
  fullBlocks: z
    .int()
    .min(0)
    .optional()
    .describe(
      'How many of the first blocks are full, and not depthwise-separable (2; for boxes 1; for series all).',
    ),
  headWidth: width.optional().describe("The classifier's hidden width (that of the last block)."),
  hourglass: z
    .array(width)
    .readonly()
    .optional()
    .describe(
      "For boxes: the widths of the stages below the blocks. The last is the decoder's ([128,256]).",
    ),
  kernelSize: z
    .int()
    .min(1)
    .max(MAX_TAPS)
    .default(10)
    .describe('The bins in the window of a temporal kernel, K, at baseBinSize.'),
  kernel: z
    .enum(['polynomial', 'free'])
    .default('polynomial')
    .describe('A free kernel learns each tap alone, as an ablation, and cannot be resampled.'),
  degree: z.int().min(0).max(32).optional().describe('The highest degree of the polynomials (4).'),
  alpha: exponent.optional().describe('α of the Jacobi polynomials (-0.25).'),
  beta: exponent.optional().describe('β of the Jacobi polynomials (-0.25).'),
  interval: z
    .enum(['unit', 'symmetric'])
    .optional()
    .describe('Whether the window is τ in [0, 1] (the default) or in [-1, 1].'),
  order: z
    .enum(['auto', 'least-memory', ...ORDERS])
    .optional()
    .describe('How full blocks contract γ, the basis and the input (auto: the fewest products).'),
  binSize: span
    .optional()
    .describe(
      'The milliseconds in a frame (10); for series, the time between steps. Change it after training to resample.',
    ),
  baseBinSize: span
    .optional()
    .describe('The bin size at which a kernel has kernelSize taps (binSize in training).'),
  roundWindow: z
    .boolean()
    .default(false)
    .describe('Accepts a binSize that does not divide the window, by rounding the window.'),
  binning: z
    .enum(BINNINGS)
    .optional()
    .describe('How events become frames (count; for boxes, volume).'),
  frameSize: z
    .tuple([side, side])
    .readonly()
    .optional()
    .describe("[height,width] of the frames, to scale events down (the sensor's)."),
  padding: z
    .enum(['valid', 'causal'])
    .optional()
    .describe(
      'Whether training leaves out the warm-up frames, or pads with zeros (valid, if every recording lasts twice the warm-up).',
    ),
  clipLength: span
    .optional()
    .describe('Trains on a random clip of this many milliseconds from each recording (all of it).'),
  rotation: span.max(180).optional().describe('Augments: the largest turn, in degrees.'),
  shift: span.max(1).optional().describe('Augments: the largest shift, as a share of the sensor.'),
  scale: z.number().gt(1).optional().describe('Augments: the largest zoom, in or out.'),
  flip: z
    .enum(['horizontal', 'vertical', 'both'])
    .optional()
    .describe('Augments: mirrors half of the clips.'),
  prefixMask: span
    .max(1)
    .optional()
    .describe('Augments: the share of clips that are blank up to a frame in their first half.'),
  filter: z
    .enum(['mean', 'majority', 'exponential', 'none'])
    .optional()
    .describe("How a classifier's frames so far become one answer (mean)."),
  filterWindow: span
    .optional()
    .describe(
      "How far back the filter looks, in binSize's unit (to the start); for exponential, its time constant.",
    ),
  minScore: z
    .number()
    .min(0)
    .lt(1)
    .optional()
    .describe('For boxes: the least score of one that is reported (0.05).'),
});

/** The options of the `pleiades` model. */
export type PleiadesOptions = z.input<typeof pleiadesOptions>;

export type Parsed = z.output<typeof pleiadesOptions>;

/** With the defaults that depend on the data filled in. */
export type Settled = Parsed &
  Required<Pick<Parsed, 'blocks' | 'fullBlocks' | 'binSize' | 'baseBinSize'>>;
