import { definePlugin } from '@orrery-ml/core';
import { layer, model } from './model.js';

export { DagMlpLayer, type DagMlpLayerOptions } from './layer.js';

/** The plugin: `dag-mlp`, as a model and as a layer. */
export const dagMlp = definePlugin({
  name: '@orrery-ml/dag-mlp',
  apiVersion: 1,
  models: [model],
  layers: [layer],
});

export default dagMlp;
