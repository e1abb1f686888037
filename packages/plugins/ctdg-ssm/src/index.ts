import { definePlugin } from '@orrery-ml/core';
import { ctdgSsmModel } from './model.js';
import { truncatedTrainer } from './trainer.js';

export { GraphFilter } from './filter.js';
export type { ChangingEdges } from './laplacians.js';
export { CtdgSsmLayer, type CtdgSsmLayerOptions } from './layer.js';
export { CtdgSsmNetwork } from './network.js';
export type { CtdgSsmOptions } from './options.js';

/** The plugin: the model `ctdg-ssm`, and its trainer. */
export const ctdgSsm = definePlugin({
  name: '@orrery-ml/ctdg-ssm',
  apiVersion: 1,
  models: [ctdgSsmModel],
  trainers: [truncatedTrainer],
});

export default ctdgSsm;
