import { definePlugin } from '@orrery-ml/core';
import { gcnLayer, gcnModel } from './gcn.js';
import { ginLayer, ginModel } from './gin.js';

/** The plugin: `gin` and `gcn`, each as a model and as a layer. */
export const baselines = definePlugin({
  name: '@orrery-ml/baselines',
  apiVersion: 1,
  models: [ginModel, gcnModel],
  layers: [ginLayer, gcnLayer],
});

export default baselines;
