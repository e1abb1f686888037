import { OrreryError, type Module, type Trainer } from '@orrery-ml/core';
import { randomMask } from './sequence/masks.js';
import { ChimeraSequenceNetwork } from './sequence/network.js';

export const chimeraTrainer: Trainer<Module, 'graph' | 'sequence'> = {
  name: 'chimera',
  description: 'Warm-up, then a cosine; gradients clipped at 1; no weight decay on steps, D or a.',
  data: ['graph', 'sequence'],
  models: ['chimera'],
  training: {
    schedule: 'cosine',
    warmupShare: 0.05,
    clipNorm: 1,
    groups: [{ match: '\\.(stepBias|skip|logRate)$', weightDecay: 0 }],
  },
};

export const maskedTrainer: Trainer<Module, 'sequence'> = {
  name: 'chimera-masked',
  description: 'Masked tokens: hides random steps anew in each batch, and scores those alone.',
  data: ['sequence'],
  models: ['chimera'],
  training: chimeraTrainer.training,
  loss({ network, batch, pass, targets, taskLoss }) {
    if (!(network instanceof ChimeraSequenceNetwork) || !network.masking) {
      throw new OrreryError(
        'option',
        'The trainer "chimera-masked" needs step targets and the option "masking", such as 0.15.',
      );
    }
    const hidden = randomMask(batch, network.masking, pass.rng);
    const perStep = targets.length / batch.stepCount;
    const scored = targets.map((target, i) => (hidden[Math.floor(i / perStep)] ? target : NaN));
    return taskLoss(network.forwardHiding(hidden, batch, pass), scored);
  },
};
