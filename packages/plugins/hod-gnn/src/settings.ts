import type { GraphTransform } from '@orrery-ml/core';
import { adjacency, normalizedAdjacency } from '@orrery-ml/nn';
import { radiiFor, type LayoutPlan } from './layout/plan.js';
import { layoutTransform } from './layout/transform.js';
import type { DerivativeOptions } from './options.js';
import { directionCount } from './taylor/expansion.js';

/** The options of the base network and the encoders, each with a value. */
export type Settings = Readonly<Required<DerivativeOptions>>;

/** m · J · d: the pure coefficients that one layer holds for one pair. */
export const pureWidth = (settings: Settings): number =>
  settings.order * directionCount(settings) * settings.baseWidth;

export function planOf({
  order,
  sources,
  aggregation,
  baseLayers,
  encoders,
}: Settings): LayoutPlan {
  const isDiagonalOnly = encoders.every((name) => name === 'diagonal');
  const radii = order === 0 ? [] : radiiFor(sources, baseLayers, isDiagonalOnly);
  return { sources, aggregation, radii };
}

export function transformsOf(settings: Settings): GraphTransform[] {
  return [
    adjacency,
    ...(settings.aggregation === 'gcn' ? [normalizedAdjacency] : []),
    ...(settings.order > 0 ? [layoutTransform(planOf(settings))] : []),
  ];
}
