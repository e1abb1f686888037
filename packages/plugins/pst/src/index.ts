import { definePlugin } from '@orrery-ml/core';
import { pstLayer, pstModel, pstTrainer } from './model.js';

export { PstLayer, type PstLayerOptions } from './layer.js';
export { PstNetwork } from './network.js';
export type { PstOptions } from './options.js';

/** The plugin: `pst` as a model, as a layer and as a trainer. */
export const pst = definePlugin({
  name: '@orrery-ml/pst',
  apiVersion: 1,
  models: [pstModel],
  layers: [pstLayer],
  trainers: [pstTrainer],
});

export default pst;
