import { wasmBase64 } from '../generated/wasm-binary.js';
import { slotsOf } from '../routines/definition.js';
import type {
  Implementation,
  NumericArray,
  RoutineDefinition,
  Runner,
} from '../routines/definition.js';

const PAGE_BYTES = 65536;
const CACHE_LINE = 64;
const STRUCT_BYTES = 256;

const alignUp = (bytes: number): number => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;

/**
 * Arrays are copied into the module's memory for each call, and results out of it. Tensors cannot
 * live there: growing that memory would detach every view of it.
 */
function bindRoutine<Args>(
  exports: WebAssembly.Exports,
  definition: RoutineDefinition<Args>,
): Runner<Args> {
  const memory = exports.memory as WebAssembly.Memory;
  const struct = alignUp((exports.__heap_base as WebAssembly.Global).value as number);
  const run = exports[definition.name] as (struct: number) => void;
  const slots = slotsOf(definition).map(([, slot]) => slot);
  const addresses = slots.map(() => 0);
  const lengths = slots.map(() => 0);

  function reserve(bytes: number): ArrayBuffer {
    const missing = bytes - memory.buffer.byteLength;
    try {
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      const megabytes = Math.round(bytes / 2 ** 20);
      const message = `needs ${megabytes} MB at once, more than WebAssembly has. Use smaller batches.`;
      throw new RangeError(`${definition.name} ${message}`, { cause });
    }
    return memory.buffer;
  }

  return (values, args) => {
    let end = struct + STRUCT_BYTES;
    slots.forEach((slot, i) => {
      const isPresent = slot.kind === 'array' && values[i] !== undefined;
      addresses[i] = isPresent ? end : 0;
      lengths[i] = isPresent ? slot.length(args) : 0;
      if (isPresent) end += alignUp(lengths[i] * slot.type.BYTES_PER_ELEMENT);
    });

    const buffer = reserve(end);
    const fields = new DataView(buffer, struct, STRUCT_BYTES);
    const results: [NumericArray, NumericArray][] = [];
    slots.forEach((slot, i) => {
      const value = values[i];
      if (slot.kind === 'real') fields.setFloat32(4 * i, value as number, true);
      else fields.setUint32(4 * i, typeof value === 'number' ? value : addresses[i], true);
      if (slot.kind !== 'array' || typeof value !== 'object') return;
      const { isRead, isWritten } = slot;
      const staged = new slot.type(buffer, addresses[i], lengths[i]);
      if (typeof isRead === 'function' ? isRead(args) : isRead) {
        staged.set(value.length === lengths[i] ? value : value.subarray(0, lengths[i]));
      }
      if (typeof isWritten === 'function' ? isWritten(args) : isWritten)
        results.push([value, staged]);
    });

    run(struct);
    for (const [value, staged] of results) value.set(staged);
  };
}

/** Throws where WebAssembly SIMD cannot run. */
export function createWasm(): Implementation {
  const text = atob(wasmBase64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  return {
    name: 'wasm',
    instructionSet: 'simd128',
    bind: (definition) => bindRoutine(exports, definition),
  };
}
