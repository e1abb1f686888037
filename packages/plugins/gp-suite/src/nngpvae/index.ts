import { definePlugin } from '@orrery-ml/core';
import { nngpvaeModel } from './model.js';

export { NeighborIndex, type Metric } from './neighbor-index.js';
export { NngpvaeNetwork } from './network.js';
export type { NngpvaeOptions } from './options.js';

/** The plugin with `nngpvae` alone, for a bundle that needs no other. Use it or the whole suite, not both. */
export const nngpvae = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [nngpvaeModel],
});
