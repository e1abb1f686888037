/** Scratch arrays by name, which the parts and heads of one pass use in turn. Contents are stale. */
export class Workspace {
  readonly #doubles = new Map<string, Float64Array>();
  readonly #floats = new Map<string, Float32Array>();

  /** At least `length` long. */
  doubles(name: string, length: number): Float64Array {
    let values = this.#doubles.get(name);
    if (!values || values.length < length)
      this.#doubles.set(name, (values = new Float64Array(length)));
    return values;
  }

  /** At least `length` long. */
  floats(name: string, length: number): Float32Array {
    let values = this.#floats.get(name);
    if (!values || values.length < length)
      this.#floats.set(name, (values = new Float32Array(length)));
    return values;
  }
}
