import { buffer, Module, updateParameter, withValues } from '@orrery-ml/core';
import type { Parameter, TableRow } from '@orrery-ml/core';
import { joined, range, rowsOf } from './arrays.js';
import { ExactBuffer } from './exact-buffer.js';
import { valuesOf } from './ops.js';
import { isMeasured, pointsOf } from './rows.js';

/** What is known of some rows. */
export interface Evidence {
  readonly count: number;
  /** `[count, columns]` */
  readonly points: Float64Array;
  /** `[count, width]` */
  readonly values: Float64Array;
}

/** What a model keeps of its training rows to predict from: their covariates, and `width` numbers. */
export class RowMemory extends Module {
  readonly points: ExactBuffer; // [rows, columns]
  readonly values: Parameter; // [rows, width]
  /** 1 for a row that counts as evidence. */
  readonly kept: Parameter; // [rows]
  readonly #columns: readonly number[];
  readonly #width: number;

  constructor(rowCount: number, columns: readonly number[], width: number) {
    super();
    this.points = new ExactBuffer(rowCount * columns.length);
    this.values = buffer([rowCount, width]);
    this.kept = buffer([rowCount]);
    this.#columns = columns;
    this.#width = width;
  }

  write(rows: readonly TableRow[], values: ArrayLike<number>, keeps = isMeasured): void {
    this.points.write(pointsOf(rows, this.#columns));
    updateParameter(this.values, (own) => {
      own.set(values);
    });
    updateParameter(this.kept, (own) => {
      own.set(rows.map((row) => Number(keeps(row))));
    });
  }

  /**
   * The training rows and then the `given` ones, with their values. A given row takes the place of
   * those with the same covariates, so that nothing counts twice.
   */
  evidence(given: readonly TableRow[] = [], values: ArrayLike<number> = []): Evidence {
    const axes = this.#columns.length;
    const [stored, added] = [this.points.read(), pointsOf(given, this.#columns)];
    const keys = new Set(range(given.length).map((row) => this.#keyOf(added, row)));
    const rows = this.#keptRows().filter(
      (row) => keys.size === 0 || !keys.has(this.#keyOf(stored, row)),
    );
    return {
      count: rows.length + given.length,
      points: joined([rowsOf(stored, axes, rows), added]),
      values: joined([rowsOf(valuesOf(this.values), this.#width, rows), values]),
    };
  }

  /** Those of the positions whose rows have covariates that no training row had. */
  unseen(rows: readonly TableRow[], positions: readonly number[]): number[] {
    if (positions.length === 0) return [];
    const [stored, given] = [this.points.read(), pointsOf(rows, this.#columns)];
    const keys = new Set(this.#keptRows().map((row) => this.#keyOf(stored, row)));
    return positions.filter((row) => !keys.has(this.#keyOf(given, row)));
  }

  #keptRows(): number[] {
    return withValues(this.kept, (kept) => range(kept.length).filter((row) => kept[row] === 1));
  }

  #keyOf(points: Float64Array, row: number): string {
    const axes = this.#columns.length;
    return points.subarray(row * axes, (row + 1) * axes).join();
  }
}
