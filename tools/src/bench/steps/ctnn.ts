import { adjacency } from '@orrery-ml/nn';
import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function ctnnCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'ctnn', {
    inputs: (batch, { transforms }) => ({
      covers: transforms.map((cover) => batch.derive(cover)),
      edgeOf: batch.derive(adjacency).edges,
    }),
  });
}
