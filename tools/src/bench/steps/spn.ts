import { shellTable } from '@orrery-ml/nn';
import { moleculeCase, type MoleculeCaseSettings } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function spnCase(bench: Bench, sizes?: MoleculeCaseSettings): TrainingCase {
  return moleculeCase(bench, 'spn', {
    ...sizes,
    inputs(batch, { options }) {
      const { offsets, indices } = shellTable(batch, Number(options.maxHops));
      return { shellOffsets: offsets, shellNodes: indices };
    },
  });
}
