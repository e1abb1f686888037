import { definePlugin } from '@orrery-ml/core';
import { mpSsmLayer, mpSsmModel } from './model.js';

export { MpSsmForecaster } from './forecaster.js';
export { MpSsmLayer, type MpSsmLayerOptions } from './layer.js';
export { MpSsmNetwork } from './network.js';
export type { MpSsmOptions } from './options.js';
export type { SensitivityReport } from './sensitivity.js';
export type { ShiftKind } from './shift.js';

/** The plugin: the model `mp-ssm`, and its static block as a layer. */
export const mpSsm = definePlugin({
  name: '@orrery-ml/mp-ssm',
  apiVersion: 1,
  models: [mpSsmModel],
  layers: [mpSsmLayer],
});

export default mpSsm;
