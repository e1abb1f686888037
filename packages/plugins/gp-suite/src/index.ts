import { definePlugin } from '@orrery-ml/core';
import { dgbfgpModel } from './dgbfgp/model.js';
import { gplvmModel } from './gplvm/model.js';
import { llppsmModel } from './llppsm/model.js';
import { lvaeModel } from './lvae/model.js';
import { mgpvaeModel, seriesTrainer } from './mgpvae/model.js';
import { nngpvaeModel } from './nngpvae/model.js';
import { subjectTrainer } from './common/rows.js';

/** The plugin: the six models, and the trainers that batch by subject. Each model's subpath has its classes. */
export const gpSuite = definePlugin({
  name: '@orrery-ml/gp-suite',
  apiVersion: 1,
  models: [gplvmModel, mgpvaeModel, nngpvaeModel, lvaeModel, dgbfgpModel, llppsmModel],
  trainers: [subjectTrainer, seriesTrainer],
});

export default gpSuite;
