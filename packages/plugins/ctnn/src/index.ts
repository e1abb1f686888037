import { definePlugin } from '@orrery-ml/core';
import { layer, model } from './model.js';

export { CtnnLayer, type CtnnLayerOptions } from './layer.js';

/** The plugin: `ctnn`, as a model and as a layer. */
export const ctnn = definePlugin({
  name: '@orrery-ml/ctnn',
  apiVersion: 1,
  models: [model],
  layers: [layer],
});

export default ctnn;
