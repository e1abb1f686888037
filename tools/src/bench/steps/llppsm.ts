import type { Bench } from '../section.js';
import { cohortCase } from '../table-case.js';
import type { TrainingCase } from '../training-case.js';

export default function llppsmCase({ registry }: Bench): Promise<TrainingCase> {
  return cohortCase(registry, 'llppsm', { informative: true });
}
