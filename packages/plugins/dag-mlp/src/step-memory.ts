import type { Graph, MemoryEstimate } from '@orrery-ml/core';
import type { EncoderOptions } from './options.js';
import { estimateDagSize } from './trees/dag-size.js';
import type { TreeSettings } from './trees/tree-builder.js';

/** A graph's share of a training step: the states that the tape keeps, and the sparse blocks. */
export function stepMemory(
  options: EncoderOptions & { readonly width: number },
  trees: TreeSettings,
  graph: Graph,
): MemoryEstimate {
  const { width, layers, mlpLayers, norm, dropout, repeatDropout, edgeFeatures } = options;
  const { rows, entries, children } = estimateDagSize(graph, trees);
  const inMlp = mlpLayers * (norm === 'batch' ? 2 : 1);
  const dropped = repeatDropout ? layers / 2 : Math.ceil(dropout);
  const statesPerRow = 2 + inMlp + dropped + (edgeFeatures ? 1 : 0); // 2: the sum and a gradient
  return {
    working: 4 * rows * (width * statesPerRow + layers) + 8 * (edgeFeatures ? children : entries),
    advice: 'lower layers, redundancy or width',
  };
}
