import { randomWalkEncoding } from '@orrery-ml/nn';
import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function satCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'sat', {
    inputs: (batch, { options }) => batch.derive(randomWalkEncoding(Number(options.encodingSize))),
  });
}
