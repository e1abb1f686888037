import type { Graph, MemoryEstimate } from '@orrery-ml/core';
import { estimateSizes } from './layout/size.js';
import { planOf, pureWidth, type Settings } from './settings.js';

/** How many arrays of a list's size the tape holds for each part of a training step. */
const COPIES = { reluLayer: 9, siluLayer: 14, messages: 6, table: 7, mlp: 8, ignLayers: 24 };

/** A graph's share of a training step. */
export function stepMemory(settings: Settings, graph: Graph): MemoryEstimate {
  const { order, encoders, encoderWidth, baseLayers } = settings;
  const sizes = estimateSizes(graph, planOf(settings));
  const perPair = pureWidth(settings);
  const perTriple = (2 + order) * perPair;
  const perLayer = settings.activation === 'relu' ? COPIES.reluLayer : COPIES.siluLayer;
  const perMessage = settings.aggregation === 'edge' ? COPIES.messages : 0;

  let values = 0;
  for (const { pairs, pairEntries, triples, tripleEntries } of sizes) {
    values += perLayer * (pairs * perPair + triples * perTriple);
    values += perMessage * (pairEntries * perPair + tripleEntries * perTriple);
  }
  const { pairs = 0, triples = 0 } = sizes.at(-1) ?? {};
  if (encoders.includes('deepset')) {
    values += COPIES.table * baseLayers * (pairs * perPair + triples * perTriple);
    values += COPIES.mlp * encoderWidth * Math.max(pairs, triples);
  }
  const isDense = encoders.includes('ign');
  if (isDense) {
    const perCell = COPIES.table * baseLayers * perPair + COPIES.ignLayers * encoderWidth;
    values += perCell * graph.nodeCount ** 2;
  }
  return {
    working: 4 * values,
    advice: `${isDense ? 'take "ign" out of encoders, or ' : ''}lower baseLayers or baseWidth`,
  };
}
