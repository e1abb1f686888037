import { definePlugin } from '@orrery-ml/core';
import { lvaeModel } from './model.js';

export type { Classification, ClassifyOptions } from './classify.js';
export { LvaeNetwork } from './network.js';
export type { LvaeOptions } from './options.js';

/** The plugin with `lvae` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const lvae = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [lvaeModel],
});
