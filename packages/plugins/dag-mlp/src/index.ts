import { definePlugin } from '@orrery-ml/core';
import { dagMlpLayer } from './layer.js';
import { dagMlpModel } from './model.js';
import { l2Trainer } from './trainer.js';

export { DagMlpLayer, type DagMlpLayerOptions } from './layer.js';
export { DagMlpNetwork } from './network.js';
export type { DagMlpOptions } from './options.js';
export { treeSignatures, type TreeSignatureOptions } from './signatures.js';

/** The plugin: the model and the layer `dag-mlp`, and the trainer `dag-mlp-l2`. */
export const dagMlp = definePlugin({
  name: '@orrery-ml/dag-mlp',
  apiVersion: 1,
  models: [dagMlpModel],
  layers: [dagMlpLayer],
  trainers: [l2Trainer],
});

export default dagMlp;
