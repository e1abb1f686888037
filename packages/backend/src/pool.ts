import { activeImplementation } from './implementations/select.js';

/** A reusable buffer. Capacities are powers of two, so batches of changing size share them. */
export class Block {
  /** The part in use, starting on a cache line where the address can be known. */
  values: Float32Array;

  // Kept here, since reading them from `values` is slow.
  readonly #buffer: ArrayBuffer;
  readonly #start: number;
  /** What it reserves. */
  readonly bytes: number;

  constructor(
    /** The base-2 logarithm of the capacity. */
    readonly sizeClass: number,
  ) {
    this.bytes = 4 * 2 ** sizeClass + 64;
    this.#buffer = new ArrayBuffer(this.bytes);
    this.#start = activeImplementation().alignmentGap?.(this.#buffer) ?? 0;
    this.values = new Float32Array(this.#buffer, this.#start, 0);
    pooledBuffers.add(this.#buffer);
  }

  /** Makes `values` this long, up to the capacity. */
  resize(length: number): void {
    if (this.values.length === length) return;
    this.values = new Float32Array(this.#buffer, this.#start, length);
  }
}

const MIN_SIZE_CLASS = 4;
/**
 * Beyond this much idle memory, released buffers go to the garbage collector. It holds a step of
 * 2 GB, rounded up to powers of two; a larger step has to fault its pages in again each time.
 */
const MAX_IDLE_BYTES = 2 ** 32;

const pooledBuffers = new WeakSet<ArrayBufferLike>();
const idle: Block[][] = Array.from({ length: 33 }, () => []);
let idleBytes = 0;

/** A block whose `values` has this length and unspecified contents. */
export function acquire(length: number): Block {
  if (length >>> 0 !== length) throw new RangeError(`Cannot allocate ${length} values.`);
  const sizeClass = Math.max(MIN_SIZE_CLASS, 32 - Math.clz32(Math.max(length, 1) - 1));
  // The block released last is the likeliest to be in cache.
  let block = idle[sizeClass].pop();
  if (block) idleBytes -= block.bytes;
  else block = new Block(sizeClass);
  block.resize(length);
  return block;
}

/** A block that holds a copy of the values. */
export function acquireCopy(values: Float32Array): Block {
  const block = acquire(values.length);
  block.values.set(values);
  return block;
}

/** Hands a block back for reuse. Its values must not be touched again. */
export function release(block: Block): void {
  const bytes = block.bytes;
  if (idleBytes + bytes > MAX_IDLE_BYTES) return;
  idleBytes += bytes;
  idle[block.sizeClass].push(block);
}

export function isPooled(values: Float32Array): boolean {
  return pooledBuffers.has(values.buffer);
}
