import { describeChoices, OrreryError, type TableRow, type TableSignature } from '@orrery-ml/core';
import { z } from 'zod';
import { range } from '../common/arrays.js';
import { Axes } from '../common/design.js';
import { parseFormula, refusalFor } from '../common/formula.js';
import { Kernel, shapes } from '../common/kernel.js';
import * as shared from '../common/options.js';

/** The schema of the options of `gplvm`. */
export const gplvmOptions = z.object({
  latents: shared.latents(5),
  mode: z
    .enum(['bsvi', 'aebsvi', 'map', 'point'])
    .default('bsvi')
    .describe("A row's latent: a normal, an encoder's normal, or a point with or without a prior."),
  kernel: z
    .string()
    .max(1000)
    .default('se')
    .describe('Sums and products of se, matern12, matern32, matern52, cauchy and linear.'),
  inducing: shared.count
    .default(32)
    .describe('The number of inducing points, M; at most the rows.'),
  ...shared.likelihoodOptions.shape,
  tied: z
    .boolean()
    .optional()
    .describe('One inducing covariance for all columns (yes, where that loses nothing).'),
  samples: shared.count
    .optional()
    .describe('With bsvi or aebsvi: draws of each latent in a step, J (1).'),
  klWeight: shared.positive.optional().describe("The weight of the latents' prior, β (1)."),
  priorMean: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('Columns that hold the prior means of the first latents.'),
  initialization: z
    .enum(['pca', 'random'])
    .default('pca')
    .describe(
      'Starts from principal components, or as the paper does, which needs far more steps.',
    ),
  fitSteps: shared.count.default(500).describe('The steps that find the latent of a new row.'),
});

/** The options of `gplvm`, with their defaults filled in. */
export type GplvmOptions = z.output<typeof gplvmOptions>;

const factors = [...shapes, 'linear'] as const;

/** Every factor has a length for each latent. `count` is the number of hyperparameters. */
export function kernelOf({ kernel: text, latents }: GplvmOptions): {
  kernel: Kernel;
  count: number;
} {
  const refuse = refusalFor('kernel', text);
  let count = 0;
  const terms = parseFormula(text, refuse).map((term) => ({
    scale: count++,
    gates: [],
    smooths: term.factors.map(({ call, name }) => {
      if (call) refuse(call.at, `a kernel here reads all the latents. Write just ${call.text}.`);
      const shape =
        factors.find((each) => each === name.text) ??
        refuse(
          name.at,
          `there is no kernel "${name.text}". ${describeChoices(factors, name.text)}`,
        );
      return { shape, axes: range(latents), lengths: range(latents).map(() => count++) };
    }),
  }));
  return { kernel: new Kernel(terms, latents), count };
}

export function priorColumns(
  { priorMean = [] }: GplvmOptions,
  signature: TableSignature,
): number[] {
  const axes = new Axes(signature);
  return priorMean.map((name) => axes.named('priorMean', name)).map((axis) => axes.columns[axis]);
}

export function resolveOptions(
  options: GplvmOptions,
  signature: TableSignature,
  rows: readonly TableRow[],
): GplvmOptions {
  const { mode, likelihood, noise = 'shared' } = options;
  const hasPrior = [mode !== 'point', 'another mode than "point"'] as const;
  shared.checkObservationOptions(options, signature);
  shared.refuseIdle(options, {
    samples: [mode.endsWith('bsvi'), 'the mode "bsvi" or "aebsvi"'],
    klWeight: hasPrior,
    priorMean: hasPrior,
  });
  kernelOf(options);
  if (priorColumns(options, signature).length > options.latents)
    throw new OrreryError(
      'option',
      'The option "priorMean" names more columns than there are latents.',
    );
  const gapped = signature.targets.find(({ count }) => count < rows.length);
  if (gapped && mode === 'aebsvi') {
    throw new OrreryError(
      'data',
      `The mode "aebsvi" encodes whole rows, but "${gapped.name}" has gaps. Use the mode "bsvi".`,
    );
  }
  const { tied = !gapped && likelihood === 'gaussian' && noise === 'shared' } = options;
  return { ...options, tied, inducing: Math.min(options.inducing, rows.length) };
}
