import type { StreamState } from '@orrery-ml/core';

type Stored = Float32Array | Float64Array | Int32Array;

/** What the layers of one stream keep from frame to frame. It holds no tensors. */
export class StreamMemory {
  readonly #arrays: Map<string, Stored>;
  readonly #helpers = new Map<object, unknown>();
  readonly #counts = new Map<string, number>();

  constructor(saved: StreamState = {}) {
    this.#arrays = new Map(Object.entries(saved).map(([name, values]) => [name, values.slice()]));
  }

  /** The next array called `role.0`, `role.1` and so on: as it was saved, or else zeros. */
  claim<Values extends Stored>(
    role: string,
    Type: new (length: number) => Values,
    length: number,
  ): Values {
    const index = this.#counts.get(role) ?? 0;
    this.#counts.set(role, index + 1);
    const values = new Type(length);
    values.set(this.#arrays.get(`${role}.${index}`) ?? []);
    this.#arrays.set(`${role}.${index}`, values);
    return values;
  }

  /** What a layer prepares once for the stream, such as its kernel. */
  helperOf<Helper>(layer: object, prepare: () => Helper): Helper {
    if (!this.#helpers.has(layer)) this.#helpers.set(layer, prepare());
    return this.#helpers.get(layer) as Helper;
  }

  state(): StreamState {
    return Object.fromEntries(Array.from(this.#arrays, ([name, values]) => [name, values.slice()]));
  }
}
