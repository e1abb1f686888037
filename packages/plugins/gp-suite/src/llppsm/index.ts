import { definePlugin } from '@orrery-ml/core';
import { llppsmModel } from './model.js';

export { fitPointProcess, type FitPointProcessOptions } from './fit-point-process.js';
export type { EventSeries } from './history.js';
export { LlppsmNetwork } from './network.js';
export type { LlppsmOptions } from './options.js';
export { PointProcess, type PointProcessOptions } from './point-process.js';

/** The plugin with `llppsm` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const llppsm = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [llppsmModel],
});
