import { definePlugin } from '@orrery-ml/core';
import { satLayer, satModel } from './model.js';
import { balancedTrainer, satTrainer } from './trainers.js';

export type { AttentionMaps } from './attention.js';
export { structureExtractor, type StructureExtractorOptions } from './extractor.js';
export { SatNetwork } from './network.js';
export type { SatOptions } from './options.js';
export { SatLayer, type SatLayerOptions } from './sat-layer.js';
export { TokenHeads, type TokenHeadsOptions } from './token-heads.js';

/** The plugin: `sat` as a model and as a layer, and the trainers `sat` and `sat-balanced`. */
export const sat = definePlugin({
  name: '@orrery-ml/sat',
  apiVersion: 1,
  models: [satModel],
  layers: [satLayer],
  trainers: [satTrainer, balancedTrainer],
});

export default sat;
