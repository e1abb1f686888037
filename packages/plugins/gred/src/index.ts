import { definePlugin } from '@orrery-ml/core';
import { layer, model } from './model.js';

export { GredLayer, type GredLayerOptions } from './layer.js';

/** The plugin: `gred`, as a model and as a layer. */
export const gred = definePlugin({
  name: '@orrery-ml/gred',
  apiVersion: 1,
  models: [model],
  layers: [layer],
});

export default gred;
