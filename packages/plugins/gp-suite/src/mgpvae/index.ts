import { definePlugin } from '@orrery-ml/core';
import { mgpvaeModel } from './model.js';

export { MgpvaeNetwork } from './network.js';
export type { MgpvaeOptions } from './options.js';

/** The plugin with `mgpvae` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const mgpvae = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [mgpvaeModel],
});
