import { OrreryError, type DataSource, type ReadOptions } from '@orrery-ml/core';
import { pathOf } from '../source.js';
import { numberedLines, readText } from '../text.js';

/** Beside semicolons a comma could be a decimal mark, so there it does not separate. */
export function splitCells(line: string): string[] {
  const cells = line.replaceAll('"', '').split(line.includes(';') ? /\s*;\s*/ : /\s*,\s*|\s+/);
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** A file of numbers with the same count on every line. */
export class NumberRows {
  readonly #values: number[] = [];
  readonly #lines: number[] = [];
  readonly width: number = 0;

  constructor(
    text: string,
    readonly path: string,
  ) {
    for (const [line, number] of numberedLines(text)) {
      const cells = splitCells(line);
      if (cells.length === 0) continue;
      const row = this.#lines.push(number) - 1;
      this.width ||= cells.length;
      if (cells.length !== this.width)
        this.refuse(row, `${cells.length} values, but the first line has ${this.width}.`);
      for (const cell of cells) {
        if (cell === '' || !Number.isFinite(Number(cell)))
          this.refuse(row, `"${cell.slice(0, 40)}" is not a finite number.`);
        this.#values.push(Number(cell));
      }
    }
  }

  static async read(source: DataSource, file: string, options: ReadOptions): Promise<NumberRows> {
    return new NumberRows(await readText(source, options, file), pathOf(source, file));
  }

  get length(): number {
    return this.#lines.length;
  }

  row(index: number): number[] {
    return this.#values.slice(index * this.width, (index + 1) * this.width);
  }

  refuse(row: number, reason: string): never {
    throw new OrreryError('data', `${this.path}, line ${this.#lines[row]}: ${reason}`);
  }

  /** Throws unless there is one line for each of `count` things. */
  expectLength(count: number, things: string): this {
    if (this.length === count) return this;
    throw new OrreryError(
      'data',
      `${this.path} has ${this.length} lines for ${count} ${things}. It needs one for each.`,
    );
  }
}
