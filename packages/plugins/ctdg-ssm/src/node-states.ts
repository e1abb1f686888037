import { customOp, withValues, type StreamState, type Tensor2D } from '@orrery-ml/core';
import { dot, refuseOverflow } from './arrays.js';

/** A row of values for each node. Those never written are zero. */
export class NodeTable {
  #values: Float32Array;
  #length: number;

  constructor(
    readonly width: number,
    saved: ArrayLike<number> = [],
  ) {
    this.#values = Float32Array.from(saved);
    this.#length = saved.length;
  }

  read(node: number, out: Float32Array, at: number): void {
    const [values, from] = [this.#values, node * this.width];
    if (from >= this.#length) out.fill(0, at, at + this.width);
    else for (let j = 0; j < this.width; j++) out[at + j] = values[from + j];
  }

  write(node: number, row: ArrayLike<number>, at: number): void {
    const to = node * this.width;
    this.#length = Math.max(this.#length, to + this.width);
    if (this.#length > this.#values.length) {
      const grown = new Float32Array(2 * this.#length);
      grown.set(this.#values);
      this.#values = grown;
    }
    const values = this.#values;
    for (let j = 0; j < this.width; j++) values[to + j] = row[at + j];
  }

  copy(): Float32Array {
    return this.#values.slice(0, this.#length);
  }
}

/**
 * Each layer's state and the embedding, for every node. An update touches its own rows alone. Until
 * `cut`, a read passes its gradient to the tensor that last wrote each row.
 */
export class NodeStates {
  readonly #tables: NodeTable[];
  readonly #width: number;
  /** The tensors of each update since the cut, and by node the update and the row in it. */
  #updates: (readonly Tensor2D[])[] = [];
  readonly #origins = new Map<number, { update: number; row: number }>();

  constructor(count: number, width: number, state?: StreamState) {
    this.#tables = Array.from(
      { length: count },
      (_, i) => new NodeTable(width, state?.[`states.${i}`]),
    );
    this.#width = width;
  }

  state(): StreamState {
    return Object.fromEntries(this.#tables.map((table, i) => [`states.${i}`, table.copy()]));
  }

  /** A function from a table to the rows of these nodes in it, `[nodes, width]`. It lasts until the next write. */
  reader(nodes: ArrayLike<number>): (table: number) => Tensor2D {
    const width = this.#width;
    // By update, pairs of a row of the result and a row of that update.
    const links = new Map<number, number[]>();
    for (let i = 0; i < nodes.length; i++) {
      const origin = this.#origins.get(nodes[i]);
      if (!origin) continue;
      const own = links.get(origin.update) ?? [];
      if (own.push(i, origin.row) === 2) links.set(origin.update, own);
    }
    return (table) => {
      const writers = [...links.keys()].map((update) => this.#updates[update][table]);
      return customOp('readStates', writers, (_, memory) => {
        const values = memory.empty(nodes.length * width);
        for (let i = 0; i < nodes.length; i++)
          this.#tables[table].read(nodes[i], values, i * width);
        return {
          values,
          shape: [nodes.length, width],
          backward: (dy, scratch) =>
            [...links.values()].map((pairs, writer) => {
              const gradient = scratch.zeros(writers[writer].size);
              for (let at = 0; at < pairs.length; at += 2) {
                const from = pairs[at] * width;
                const to = pairs[at + 1] * width;
                for (let j = 0; j < width; j++) gradient[to + j] += dy[from + j];
              }
              return gradient;
            }),
        };
      });
    };
  }

  /** Stores `[nodes, width]` in each table. The tensors must live until the cut. */
  write(nodes: readonly number[], tensors: readonly Tensor2D[]): void {
    for (const tensor of tensors)
      if (!withValues(tensor, (values) => Number.isFinite(dot(values, values)))) refuseOverflow();
    const update = this.#updates.push(tensors) - 1;
    nodes.forEach((node, row) => this.#origins.set(node, { update, row }));
    tensors.forEach((tensor, table) => {
      withValues(tensor, (values) => {
        nodes.forEach((node, row) => {
          this.#tables[table].write(node, values, row * this.#width);
        });
      });
    });
  }

  /** Makes constants of all that was written. */
  cut(): void {
    this.#updates = [];
    this.#origins.clear();
  }
}
