import type { Level, TargetColumn } from '../dataset.js';
import { Levels } from './columns.js';
import { flatten, isCell, refuse, type Cell, type GraphInput } from './input.js';

interface Column {
  readonly levels: Levels;
  type: 'number' | 'string' | undefined;
}

const isGap = (cell: Cell): boolean => cell === null || Number.isNaN(cell);

/** Gathers the targets of a dataset. A graph that lacks one of them has a gap there. */
export class TargetColumns {
  level: Level | undefined;
  readonly #columns = new Map<string, Column>();

  /** Checks one graph's targets. Nothing is recorded until the result is called. */
  prepare({ targets, nodeTargets, nodeCount }: GraphInput): () => Map<string, number[]> {
    const level = nodeTargets ? 'node' : targets && 'graph';
    if ((targets && nodeTargets) || (level && level !== (this.level ?? level))) {
      refuse('there are targets both for graphs and for nodes. Keep one kind.');
    }
    const given = Object.entries(nodeTargets ?? targets ?? {}).map(
      ([name, value]: [string, unknown]) => {
        const [rows, count] = nodeTargets ? [value, nodeCount] : [[value], 1];
        const { values: cells, width = 1 } = flatten(`the target "${name}"`, rows, count, isCell);
        if (width !== 1) refuse(`the target "${name}" holds a list. Give each entry its own name.`);
        let type = this.#columns.get(name)?.type;
        for (const cell of cells.filter((each) => !isGap(each))) {
          type ??= typeof cell as Column['type'];
          if (typeof cell === type) continue;
          refuse(
            `the target "${name}" mixes numbers and text, here ${JSON.stringify(cell)}. Use one.`,
          );
        }
        return { name, cells, type };
      },
    );
    return () => {
      this.level ??= level;
      const values = new Map<string, number[]>();
      for (const { name, cells, type } of given) {
        const levels = this.#columns.get(name)?.levels ?? new Levels();
        this.#columns.set(name, { levels, type });
        values.set(
          name,
          cells.map((cell) => (typeof cell === 'string' ? levels.codeOf(cell) : (cell ?? NaN))),
        );
      }
      return values;
    };
  }

  /** The columns, and a function that lays one graph's values out as `[rows, columns]`. */
  finish(): [TargetColumn[], (values: Map<string, number[]>, nodeCount: number) => Float64Array] {
    const columns = [...this.#columns].map(([name, { levels, type }]) => ({
      name,
      sorted: type === 'string' ? levels.sort() : undefined,
    }));
    const layOut = (values: Map<string, number[]>, nodeCount: number): Float64Array => {
      const rows = this.level === 'node' ? nodeCount : 1;
      const table = new Float64Array(rows * columns.length).fill(NaN);
      columns.forEach(({ name, sorted }, column) => {
        values.get(name)?.forEach((value, row) => {
          table[row * columns.length + column] = sorted?.recode[value] ?? value;
        });
      });
      return table;
    };
    return [
      columns.map(({ name, sorted }) => (sorted ? { name, classes: sorted.names } : { name })),
      layOut,
    ];
  }
}
