import { definePlugin } from '@orrery-ml/core';
import { hodGnnLayer } from './layer.js';
import { hodGnnModel } from './model.js';
import { twoRates } from './trainer.js';

export { HodGnnLayer, type HodGnnLayerOptions } from './layer.js';
export { HodGnnNetwork } from './network.js';
export type { HodGnnOptions } from './options.js';

/** The plugin: the model and the layer `hod-gnn`, and the trainer `hod-gnn-two-rates`. */
export const hodGnn = definePlugin({
  name: '@orrery-ml/hod-gnn',
  apiVersion: 1,
  models: [hodGnnModel],
  layers: [hodGnnLayer],
  trainers: [twoRates],
});

export default hodGnn;
