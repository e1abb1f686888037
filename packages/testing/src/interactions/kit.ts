import type { InteractionNetwork } from '@orrery-ml/core';
import { withItemChecks } from '../checks/items.js';
import type { Kit } from '../subject.js';
import { range } from '../targets.js';
import { interactionChecks } from './checks.js';
import { labelled, sampleInteractions } from './samples.js';

export const interactionKit: Kit<'interactions'> = {
  levels: ['link', 'interaction', 'timeline'],
  ...withItemChecks(interactionChecks),
  onlyAt: {
    'ignores its batch mates': ['timeline'],
    // Negatives are drawn anew in each epoch, so links cannot be learned by heart.
    'can overfit a tiny set': ['interaction', 'timeline'],
    'learns which pairs keep meeting': ['link'],
    'scores a link without those of the same time': ['link'],
  },
  few: 12,
  samples: (variant, level) => sampleInteractions(variant, level),
  training: (inputs, task, level) => ({
    data: labelled(inputs, task, level),
    split: { train: range(inputs.length), validation: [], test: [] },
  }),
  forward(module, timelines, pass, level) {
    const network = module as InteractionNetwork;
    if (level === 'timeline') return network.forward({ timelines }, pass);
    const [interactions] = timelines;
    const questions = level === 'link' ? interactions : undefined;
    return network.forward({ memory: network.openMemory(), interactions, questions }, pass);
  },
};
