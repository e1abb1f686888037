import type { FeatureSchema, Graph, MemoryEstimate } from '@orrery-ml/core';
import { EdgeMessages } from '@orrery-ml/nn';
import type { LayerSettings } from './options.js';

/** Arrays of the size of the states that each layer keeps, and that the backward pass adds once. */
const KEPT = { lstm: 20, gin: 9 };
const PASSING = { lstm: 12, gin: 4 };
/** Pooled buffers are rounded up to a power of two. */
const BYTES_PER_VALUE = 4 * 1.5;

/** A graph's share of a step, if all its trees differ. */
export function stepMemory(
  settings: LayerSettings,
  {
    width,
    layers,
    edges,
  }: { readonly width: number; readonly layers: number; readonly edges: FeatureSchema },
  { nodeCount, sources }: Graph,
): MemoryEstimate {
  const { trees, covers, treeEncoder } = settings;
  const perRow = width * (layers * KEPT[treeEncoder] + PASSING[treeEncoder]);
  const isEmbedded = settings.edgeFeatures && EdgeMessages.embedsEachEdge(edges);
  const perResidual = 8 * covers + (isEmbedded ? width * (layers + 1) : 0);
  const residualCount = settings.residualGin ? Math.max(0, sources.length - nodeCount + 1) : 0;
  return {
    working: BYTES_PER_VALUE * trees * (nodeCount * perRow + residualCount * perResidual),
    advice: 'lower trees, width or layers',
  };
}
