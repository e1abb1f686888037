import { definePlugin } from '@orrery-ml/core';
import { gplvmModel } from './model.js';

export type { Moments } from '../common/likelihood.js';
export { GplvmNetwork } from './network.js';
export type { GplvmOptions } from './options.js';

/** The plugin with `gplvm` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const gplvm = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [gplvmModel],
});
