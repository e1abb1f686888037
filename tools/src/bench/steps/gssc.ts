import { laplacianModes } from '@orrery-ml/nn';
import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function gsscCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'gssc', {
    inputs(batch, { options }) {
      const wanted = { normalized: false, skipZeros: true, wholeEigenspaces: true };
      const modes = batch.derive(laplacianModes({ ...wanted, count: Number(options.modes) }));
      return { eigenvectors: modes.vectors, eigenvalues: modes.values, isMode: modes.mask };
    },
  });
}
