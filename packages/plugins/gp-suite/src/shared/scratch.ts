// Room for the float64 intermediates of a step. New arrays of their size cost more to allocate and
// collect than to compute.
import { matrixProduct, type Transposed } from '@orrery-ml/math';

const ROOM_BYTES = 2 ** 22;
const LINE_BYTES = 64;

let room: ArrayBuffer | undefined;
/** Nothing outside {@link withScratch}. */
let used: number | undefined;

/** Inside `work`, {@link scratch} hands out reused memory, which must not be kept beyond it. */
export function withScratch<Result>(work: () => Result): Result {
  const before = used;
  used ??= 0;
  try {
    return work();
  } finally {
    used = before;
  }
}

/** Zeros: reused within {@link withScratch} as far as the room lasts, and otherwise new. */
export function scratch(length: number): Float64Array {
  if (used === undefined || used + 8 * length > ROOM_BYTES) return new Float64Array(length);
  const values = new Float64Array((room ??= new ArrayBuffer(ROOM_BYTES)), used, length);
  used += LINE_BYTES * Math.ceil((8 * length) / LINE_BYTES);
  return values.fill(0);
}

/** `matrixProduct`, into {@link scratch}. */
export function scratchProduct(
  a: Float64Array,
  b: Float64Array,
  sizes: readonly [m: number, k: number, n: number],
  transposed?: Transposed,
): Float64Array {
  return matrixProduct(a, b, sizes, transposed, scratch(sizes[0] * sizes[2]));
}
