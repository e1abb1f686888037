import {
  OrreryError,
  type MemoryEstimate,
  type TableRow,
  type TableSignature,
} from '@orrery-ml/core';
import { z } from 'zod';
import { pick } from '../common/arrays.js';
import { Axes } from '../common/design.js';
import * as shared from '../common/options.js';
import { subjectsOf } from '../common/rows.js';
import { maternKernels } from './state-space.js';

/** The schema of the options of `mgpvae`. */
export const mgpvaeOptions = z.object({
  latents: shared.latents(4),
  kernel: z
    .enum(maternKernels)
    .default('matern32')
    .describe('The covariance of each latent over time.'),
  length: shared.positive
    .optional()
    .describe("The kernel's length at the start (a twentieth of a series' span)."),
  places: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('Columns of coordinates, for a model of space and time.'),
  form: z
    .enum(['exact', 'whitened'])
    .optional()
    .describe(
      'With places: one filter for them all, which is cubic in them (exact), or one for each.',
    ),
  klWeight: shared.klWeight,
  ...shared.autoencoderOptions.shape,
});

/** The options of `mgpvae`, with their defaults filled in. */
export type MgpvaeOptions = z.output<typeof mgpvaeOptions>;

const START_LENGTH = 1 / 20;
/** A coordinate whose values a signature does not list has more than this. */
const MANY_PLACES = 256;
export const SERIES_PER_BATCH = 16;

export function timeColumn({ time }: TableSignature): number {
  if (time !== undefined) return time;
  throw new OrreryError('option', 'mgpvae needs times. Name their column with --time.');
}

export function placeColumns({ places = [] }: MgpvaeOptions, signature: TableSignature): number[] {
  const axes = new Axes(signature);
  return places.map((name) => axes.named('places', name)).map((axis) => axes.columns[axis]);
}

export function resolveOptions(
  options: MgpvaeOptions,
  signature: TableSignature,
  rows: readonly TableRow[],
): MgpvaeOptions {
  const [time, places] = [timeColumn(signature), placeColumns(options, signature)];
  shared.checkObservationOptions(options, signature);
  shared.refuseIdle(options, { form: [places.length > 0, 'the option "places"'] });
  let span = 0;
  for (const positions of subjectsOf(rows, signature.id).values()) {
    const series = pick(rows, positions).map(({ covariates }) => covariates);
    span = Math.max(span, series[series.length - 1][time] - series[0][time]);
  }
  return { ...options, length: options.length ?? (START_LENGTH * span || 1) };
}

/**
 * The smoother keeps six matrices for each step, until the backward pass. It counts as many places as
 * the coordinate with the most values has, and a row for each at every step.
 */
export function stepMemory(options: MgpvaeOptions, signature: TableSignature): MemoryEstimate {
  const { latents, kernel, form } = options;
  const { columns, rowCount, longestSubject } = signature;
  const counts = pick(columns, placeColumns(options, signature)).map(
    ({ values }) => values?.length ?? MANY_PLACES,
  );
  const placeCount = Math.min(longestSubject, Math.max(1, ...counts));
  const order = maternKernels.indexOf(kernel) + 1;
  const steps = Math.min(rowCount, SERIES_PER_BATCH * longestSubject) / placeCount;
  const entries = (form === 'whitened' ? placeCount : placeCount ** 2) * order ** 2;
  return {
    working: 8 * latents * steps * (6 * entries + 12 * placeCount * order),
    advice:
      placeCount > 1 && form !== 'whitened'
        ? 'use the form "whitened"'
        : 'lower latents, or cut the series shorter',
  };
}
