/** What every kind of batch has. */
export abstract class Batch {
  readonly #cache = new Map<string, unknown>();

  /** Computes something that is not a tensor once for this batch, however many layers ask. */
  cached<Value>(key: string, compute: () => Value): Value {
    if (!this.#cache.has(key)) this.#cache.set(key, compute());
    return this.#cache.get(key) as Value;
  }
}
