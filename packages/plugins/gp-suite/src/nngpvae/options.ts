import { OrreryError, type TableSignature } from '@orrery-ml/core';
import { z } from 'zod';
import { Axes } from '../common/design.js';
import { shapes } from '../common/kernel.js';
import * as shared from '../common/options.js';

/** The schema of the options of `nngpvae`. */
export const nngpvaeOptions = z.object({
  inputs: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('The columns that place a row, in comparable units (the time).'),
  latents: shared.latents(4),
  prior: z
    .enum(['spa', 'hpa'])
    .default('spa')
    .describe('Conditions each row on earlier neighbours, or takes each neighbourhood whole.'),
  neighbors: z.int().min(0).max(200).default(10).describe('The size of a neighbourhood, H.'),
  order: z
    .enum(['sorted', 'random', 'maxmin'])
    .optional()
    .describe('With spa: which rows count as earlier (sorted by the inputs).'),
  metric: z
    .enum(['euclidean', 'manhattan', 'chebyshev'])
    .default('euclidean')
    .describe('The distance by which neighbours are found.'),
  kernel: z
    .enum(shapes)
    .default('matern32')
    .describe('The covariance of the latents; se is the RBF.'),
  length: shared.positive
    .optional()
    .describe("The kernel's length at the start (a twentieth of the inputs' range)."),
  learnKernel: z.boolean().default(true).describe('Whether the kernel is trained.'),
  sharedKernel: z.boolean().optional().describe('One learned kernel for all latents (no).'),
  ard: z.boolean().optional().describe('A length for each input (no).'),
  nugget: z
    .boolean()
    .default(false)
    .describe('Adds white noise to the latents, as rows at one place need.'),
  klWeight: shared.klWeight,
  scaleKl: z.boolean().optional().describe('With hpa: multiplies the divergence by N/H (no).'),
  ...shared.autoencoderOptions.shape,
});

/** The options of `nngpvae`, with their defaults filled in. */
export type NngpvaeOptions = z.output<typeof nngpvaeOptions>;

/** The positions of the columns that place a row. */
export function inputColumns({ inputs }: NngpvaeOptions, signature: TableSignature): number[] {
  const axes = new Axes(signature);
  if (inputs)
    return [...new Set(inputs.map((name) => axes.named('inputs', name)))].map(
      (axis) => axes.columns[axis],
    );
  if (signature.time !== undefined) return [signature.time];
  throw new OrreryError(
    'option',
    `nngpvae needs to know where each row lies. Name a time with --time, or coordinates with --set 'inputs=["x","y"]'.`,
  );
}

export function resolveOptions(options: NngpvaeOptions, signature: TableSignature): NngpvaeOptions {
  const { prior, neighbors, learnKernel } = options;
  shared.checkObservationOptions(options, signature);
  shared.refuseIdle(options, {
    order: [prior === 'spa', 'the prior "spa"'],
    scaleKl: [prior === 'hpa', 'the prior "hpa"'],
    sharedKernel: [learnKernel, 'a kernel that is learned'],
    ard: [inputColumns(options, signature).length > 1, 'several inputs'],
  });
  if (prior === 'hpa' && neighbors === 0)
    throw new OrreryError(
      'option',
      'With the prior "hpa" a row is its own neighbour, so "neighbors" must be 1 or more.',
    );
  return options;
}
