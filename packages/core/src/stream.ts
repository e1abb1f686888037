/** All that a stream remembers, as named arrays. Saved states use the names. */
export type StreamState = Readonly<Record<string, Float32Array | Float64Array | Int32Array>>;

/** A network that is fed its input as it comes. It holds no tensors, so nothing is to be freed. */
export interface NetworkStream<Chunk> {
  /**
   * Takes what comes next. How the input is cut into chunks changes nothing.
   * @returns `[rows, outputs]`: for each new step, the network's output on all that it has seen.
   */
  push(chunk: Chunk): Float32Array;
  /** A copy of the state, from which `openStream` goes on. */
  state(): StreamState;
}
