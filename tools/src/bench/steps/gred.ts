import { shellTable } from '@orrery-ml/nn';
import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function gredCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'gred', {
    inputs(batch, { options }) {
      const { offsets, indices } = shellTable(batch, Number(options.maxHops));
      return { shellOffsets: offsets, shellNodes: indices };
    },
  });
}
