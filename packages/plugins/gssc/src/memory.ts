import type { Graph, MemoryEstimate } from '@orrery-ml/core';
import type { BlockSettings } from './options.js';

/** How many arrays of F columns each part of a block holds, by what their rows stand for. */
const PER_NODE = { gated: 9, gine: 6, none: 0, global: 10, feedForward: 5, dropout: 3 };
const PER_DIRECTED_EDGE = { gated: 5, gine: 0.5, none: 0 };
const PER_POSITION = 14;
/** Those that the backward pass adds, in blocks' worth. */
const BACKWARD = 0.5;

/** A graph's share of a training step. */
export function stepMemory(settings: BlockSettings, blocks: number, graph: Graph): MemoryEstimate {
  const { width, local, spectral } = settings;
  const { nodeCount, sources } = graph;
  const slots = spectral?.kernel === 'selective' ? spectral.modes : 0;
  const rates = [settings.dropout, settings.localDropout, spectral?.globalDropout ?? 0];
  const perNode =
    PER_NODE[local] +
    (spectral ? PER_NODE.global : 0) +
    PER_NODE.feedForward +
    PER_NODE.dropout * rates.filter((rate) => rate > 0).length;
  const rows =
    nodeCount * (perNode + PER_POSITION * slots) + 2 * sources.length * PER_DIRECTED_EDGE[local];
  return {
    working: 4 * width * rows * (blocks + BACKWARD),
    advice: `lower ${slots > 0 ? 'modes, ' : ''}width, layers`,
  };
}
