import { OrreryError, type ColumnSummary, type TableSignature } from '@orrery-ml/core';
import { z } from 'zod';
import { grammar } from '../lvae/network.js';
import { checkOptions, lvaeOptions, withFormula } from '../lvae/options.js';
import { Axes, bindFormula, cellsOf, checkCovariancesUsed, type Term } from '../common/design.js';
import * as shared from '../common/options.js';

/** The schema of the options of `llppsm`. */
export const llppsmOptions = z.object({
  ...lvaeOptions.shape,
  maskFormula: z
    .string()
    .max(10_000)
    .optional()
    .describe("The terms of the prior of the mask's latents (the formula)."),
  maskLatents: shared.count.default(4).describe('The number of latent dimensions for the mask.'),
  link: z
    .boolean()
    .default(true)
    .describe("Whether the decoder of the values reads the mask's latents too."),
  lags: shared.count
    .max(100)
    .optional()
    .describe('With intensity: the past visits that the point process sees, D (5).'),
  lagInducing: shared.count
    .max(1000)
    .optional()
    .describe('With intensity: the inducing points of the point process (20).'),
  jointProcess: z
    .boolean()
    .optional()
    .describe('With intensity: goes on training the point process after pretraining (no).'),
  baselineBy: z
    .string()
    .optional()
    .describe('With intensity: a category whose levels have their own baseline rates.'),
  origin: z
    .number()
    .optional()
    .describe("With intensity: the time at which watching began (a subject's first visit)."),
  followUp: z
    .string()
    .optional()
    .describe('With intensity: the column of the time at which it ended (the last visit).'),
});

/** The options of `llppsm`, with their defaults filled in. */
export type LlppsmOptions = z.output<typeof llppsmOptions>;

/** In events for each median gap, which is near 1. Its range only sets a first length. */
const INTENSITY: ColumnSummary = {
  name: 'intensity',
  count: 1,
  min: 0,
  max: 4,
  mean: 1,
  deviation: 1,
};

export interface Formula {
  readonly option: string;
  readonly text: string;
  readonly terms: readonly Term[];
}

export interface Design {
  readonly axes: Axes;
  readonly values: Formula;
  readonly mask: Formula;
  readonly hasIntensity: boolean;
  readonly groupAxis: number | undefined;
  readonly endAxis: number | undefined;
}

export function designOf(options: LlppsmOptions, signature: TableSignature): Design {
  const { formula, maskFormula, covariances, baselineBy, followUp } = withFormula(
    options,
    signature,
  );
  const axes = new Axes(signature);
  const reserved = signature.columns.some(({ name }) => name === INTENSITY.name)
    ? undefined
    : INTENSITY;
  const bound = (option: string, text: string): Formula => ({
    option,
    text,
    terms: bindFormula(text, axes, { ...grammar, option, covariances, reserved }),
  });
  const values = bound('formula', formula);
  const mask = maskFormula === undefined ? values : bound('maskFormula', maskFormula);
  return {
    axes,
    values,
    mask,
    hasIntensity: [...values.terms, ...mask.terms].some(
      ({ smooth }) => smooth?.column === INTENSITY,
    ),
    groupAxis:
      baselineBy === undefined ? undefined : axes.named('baselineBy', baselineBy, 'anything'),
    endAxis: followUp === undefined ? undefined : axes.named('followUp', followUp),
  };
}

export function resolveOptions(given: LlppsmOptions, signature: TableSignature): LlppsmOptions {
  const options = withFormula(given, signature);
  const { axes, values, mask, hasIntensity, groupAxis } = designOf(options, signature);
  const terms = [...values.terms, ...mask.terms];
  const refuse = (message: string): never => {
    throw new OrreryError('option', message);
  };
  checkCovariancesUsed(options.covariances, terms);
  checkOptions(options, signature, terms);
  const need = [hasIntensity, 'a term with se(intensity)'] as const;
  shared.refuseIdle(options, {
    lags: need,
    lagInducing: need,
    jointProcess: need,
    baselineBy: need,
    origin: need,
    followUp: need,
  });
  if (hasIntensity && (axes.id === undefined || axes.time === undefined))
    refuse(
      'The intensity of visits needs subjects and times. Name their columns with --id and --time.',
    );
  if (hasIntensity && options.pretraining === 0 && !options.jointProcess)
    refuse(
      'The point process is fitted during pretraining. Raise "pretraining" above 0, or set jointProcess.',
    );
  if (groupAxis !== undefined && (groupAxis === axes.id || !cellsOf(axes.summary(groupAxis))))
    refuse('The option "baselineBy" must name a category with few levels.');
  return options;
}
