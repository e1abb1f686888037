import { moleculeCase } from '../molecule-case.js';
import type { Bench } from '../section.js';
import type { TrainingCase } from '../training-case.js';

export default function chimeraCase(bench: Bench): TrainingCase {
  return moleculeCase(bench, 'chimera');
}
