import { join } from 'node:path';
import { readRows } from '../../tasks/tables/clinical.js';
import type { Row } from '../../tasks/tables/forecast.js';
import type { Bench } from '../section.js';
import { generatedRows, tableCase } from '../table-case.js';
import type { TrainingCase } from '../training-case.js';

const [SITES, SITES_WITH_CADMIUM] = [359, 259];

/** 100 sites of Jura, with a frozen kernel. */
export default async function nngpvaeCase({ registry, data }: Bench): Promise<TrainingCase> {
  const read = (folder: string, part: string): Promise<Row[]> =>
    readRows(registry, join(folder, `jura/${part}.dat`), ['Ni', 'Zn', 'Cd']);
  const sites = data
    ? [...(await read(data, 'prediction')), ...(await read(data, 'validation'))]
    : generatedRows(SITES, 3);
  const rows = sites.map((row, i) =>
    i < SITES_WITH_CADMIUM ? row : { ...row, y: row.y.with(2, null) },
  );
  const kernel = { inputs: ['Xloc', 'Yloc'], kernel: 'se', length: 0.1, learnKernel: false };
  return tableCase(registry, 'nngpvae', rows, {
    options: { ...kernel, latents: 2, hidden: [20], decoderHidden: [5, 5] },
    batch: { rows: 100 },
  });
}
