import { maternSeries } from '../../tasks/tables/generated.js';
import type { Bench } from '../section.js';
import { tableCase } from '../table-case.js';
import type { TrainingCase } from '../training-case.js';

/** 16 Matérn series of 40 frames. */
export default function mgpvaeCase({ registry }: Bench): Promise<TrainingCase> {
  const frames = maternSeries(320).flat();
  const rows = frames.filter(({ isKept }) => isKept).map(({ row }) => row);
  return tableCase(registry, 'mgpvae', rows, {
    options: { latents: 2, hidden: [32], decoderHidden: [16], length: 10, standardize: false },
    keys: { id: 'id', time: 't' },
    batch: { subjects: 16 },
  });
}
