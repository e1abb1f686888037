import { OrreryError, type Features } from '@orrery-ml/core';
import { KeyTable } from './key-table.js';

/** Rows numbered by class, in the order in which the classes first appear. */
export interface Labels {
  /** The label of each row. */
  readonly ofRow: Int32Array;
  /** The first row with each label. */
  readonly representatives: Int32Array;
}

/** Every row is its own class. */
export function labelByIdentity(rowCount: number): Labels {
  const rows = new Int32Array(rowCount).map((_, row) => row);
  return { ofRow: rows, representatives: rows };
}

/** Rows share a label when their features have the same bits, with -0 read as 0. */
export function labelByFeatures({ categorical, real }: Features, rowCount: number): Labels {
  const [codes, reals] = [categorical.length / rowCount || 0, real.length / rowCount || 0];
  const key = new Int32Array(codes + reals);
  const keyAsReals = new Float32Array(key.buffer);
  const table = new KeyTable();
  const ofRow = new Int32Array(rowCount);
  const representatives: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    for (let j = 0; j < codes; j++) key[j] = categorical[row * codes + j];
    for (let j = 0; j < reals; j++) {
      const value = real[row * reals + j];
      if (Number.isNaN(value)) {
        throw new OrreryError(
          'data',
          `dag-mlp: real feature ${j} of row ${row} is NaN. Put a finite number there.`,
        );
      }
      keyAsReals[codes + j] = value === 0 ? 0 : value;
    }
    ofRow[row] = table.intern(key);
    if (ofRow[row] === representatives.length) representatives.push(row);
  }
  return { ofRow, representatives: Int32Array.from(representatives) };
}
