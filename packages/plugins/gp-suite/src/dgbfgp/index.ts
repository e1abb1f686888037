import { definePlugin } from '@orrery-ml/core';
import { dgbfgpModel } from './model.js';

export { DgbfgpNetwork } from './network.js';
export type { DgbfgpOptions } from './options.js';
export type { SobolIndex } from './sobol.js';

/** The plugin with `dgbfgp` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const dgbfgp = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [dgbfgpModel],
});
