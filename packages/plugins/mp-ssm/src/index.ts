import { definePlugin } from '@orrery-ml/core';
import { mpSsmLayer, mpSsmModel } from './model.js';

export { MpSsmForecaster } from './forecaster.js';
export { MpSsmLayer, type MpSsmLayerOptions } from './layer.js';
export { MpSsmNetwork, type MpSsmNetworkOptions } from './network.js';
export { sensitivityReport, type SensitivityReport } from './sensitivity.js';

/** The plugin: the model `mp-ssm`, and its static block as a layer. */
export const mpSsm = definePlugin({
  name: '@orrery-ml/mp-ssm',
  apiVersion: 1,
  models: [mpSsmModel],
  layers: [mpSsmLayer],
});

export default mpSsm;
