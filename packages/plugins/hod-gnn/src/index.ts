import { definePlugin } from '@orrery-ml/core';
import { layer, model } from './model.js';

export { HodGnnLayer, type HodGnnLayerOptions } from './layer.js';

/** The plugin: `hod-gnn`, as a model and as a layer. */
export const hodGnn = definePlugin({
  name: '@orrery-ml/hod-gnn',
  apiVersion: 1,
  models: [model],
  layers: [layer],
});

export default hodGnn;
