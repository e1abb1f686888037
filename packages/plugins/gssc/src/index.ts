import { definePlugin } from '@orrery-ml/core';
import { gsscLayer, gsscModel, gsscTrainer } from './model.js';

export { GsscLayer, type GsscLayerOptions } from './layer.js';
export { GsscNetwork } from './network.js';
export type { GsscOptions } from './options.js';

/** The plugin: `gssc` as a model, as a layer and as a trainer. */
export const gssc = definePlugin({
  name: '@orrery-ml/gssc',
  apiVersion: 1,
  models: [gsscModel],
  layers: [gsscLayer],
  trainers: [gsscTrainer],
});

export default gssc;
