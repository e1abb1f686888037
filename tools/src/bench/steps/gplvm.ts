import { join } from 'node:path';
import { readRows } from '../../tasks/tables/clinical.js';
import type { Bench } from '../section.js';
import { generatedRows, rowGradient, tableCase } from '../table-case.js';
import type { TrainingCase } from '../training-case.js';

/** 100 of the 800 training rows of oil flow. */
export default async function gplvmCase({ registry, data }: Bench): Promise<TrainingCase> {
  const rows = data
    ? await readRows(registry, join(data, 'oil-flow/DataTrn.txt'))
    : generatedRows(1000, 12);
  const training = rows.filter((_, i) => i % 5 > 0);
  return tableCase(registry, 'gplvm', training, {
    options: { latents: 10, inducing: 25, standardize: false },
    batch: { rows: 100 },
    state: rowGradient('beliefs'),
  });
}
