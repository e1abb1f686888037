import type { Bench } from '../section.js';
import { cohortCase } from '../table-case.js';
import type { TrainingCase } from '../training-case.js';

export default function lvaeCase({ registry }: Bench): Promise<TrainingCase> {
  return cohortCase(registry, 'lvae', { informative: false });
}
