import { definePlugin } from '@orrery-ml/core';
import { gcnLayer, gcnModel } from './gcn.js';
import { ginLayer, ginModel } from './gin.js';
import { stackModel } from './stack.js';

/** The plugin: `gin` and `gcn`, each as a model and as a layer, and the model `stack`. */
export const baselines = definePlugin({
  name: '@orrery-ml/baselines',
  apiVersion: 1,
  models: [ginModel, gcnModel, stackModel],
  layers: [ginLayer, gcnLayer],
});

export default baselines;
