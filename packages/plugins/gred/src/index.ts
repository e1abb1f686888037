import { definePlugin } from '@orrery-ml/core';
import { gredLayer, gredModel } from './model.js';
import { balancedTrainer, gredTrainer } from './trainers.js';

export { GredLayer, type GredLayerOptions } from './gred-layer.js';
export { GredNetwork } from './network.js';
export type { GredOptions } from './options.js';
export type { Eigenvalue } from './recurrence.js';

/** The plugin: `gred` as a model and as a layer, and the trainers `gred` and `gred-balanced`. */
export const gred = definePlugin({
  name: '@orrery-ml/gred',
  apiVersion: 1,
  models: [gredModel],
  layers: [gredLayer],
  trainers: [gredTrainer, balancedTrainer],
});

export default gred;
