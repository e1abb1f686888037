// The safetensors layout: an 8-byte length, a JSON header of that length, then the values.
import { OrreryError } from '@orrery-ml/core';
import { z } from 'zod';

const arrayTypes = { F32: Float32Array, F64: Float64Array, I32: Int32Array };

export type Values = Float32Array | Float64Array | Int32Array;

/** Shaped arrays by name. */
export type Arrays<Of extends Values = Values> = ReadonlyMap<
  string,
  { readonly shape: readonly number[]; readonly values: Of }
>;

export interface Archive {
  readonly metadata: Readonly<Record<string, string>>;
  readonly weights: Arrays;
}

const dtypeOf = (values: Values): string | undefined =>
  Object.entries(arrayTypes).find(([, Type]) => values instanceof Type)?.[0];

const size = z.int().min(0);
const entrySchema = z.object({
  dtype: z.enum(['F32', 'F64', 'I32']),
  shape: z.array(size),
  data_offsets: z.tuple([size, size]),
});
const headerSchema = z
  .object({ __metadata__: z.record(z.string(), z.string()).default({}) })
  .catchall(entrySchema);

export function writeArchive({ metadata, weights }: Archive): Uint8Array {
  const header: Record<string, unknown> = { __metadata__: metadata };
  let length = 0;
  for (const [name, { shape, values }] of weights) {
    header[name] = {
      dtype: dtypeOf(values),
      shape,
      data_offsets: [length, (length += values.byteLength)],
    };
  }
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerLength = Math.ceil(text.length / 8) * 8; // padded with spaces, to align the values
  const bytes = new Uint8Array(8 + headerLength + length);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(headerLength), true);
  bytes.fill(0x20, 8, 8 + headerLength).set(text, 8);
  let at = 8 + headerLength;
  for (const { values } of weights.values()) {
    bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), at);
    at += values.byteLength;
  }
  return bytes;
}

export function readArchive(bytes: Uint8Array, name: string): Archive {
  const refuse = (reason: string): never => {
    throw new OrreryError('file', `${name} ${reason}.`);
  };
  if (bytes.length < 10 || bytes[8] !== 0x7b) refuse('is not a safetensors file');
  const start = 8 + Number(new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(0, true));
  if (start > bytes.length) refuse('is cut short. Copy it again');
  let header: z.output<typeof headerSchema>;
  try {
    header = headerSchema.parse(JSON.parse(new TextDecoder().decode(bytes.subarray(8, start))));
  } catch {
    return refuse('has a damaged header, or tensors of a type that is not used here');
  }
  const { __metadata__: metadata, ...entries } = header;
  const weights = new Map<string, { shape: number[]; values: Values }>();
  let expected = 0;
  const inOrder = Object.entries(entries).sort(
    ([, a], [, b]) => a.data_offsets[0] - b.data_offsets[0],
  );
  for (const [key, { dtype, shape, data_offsets: offsets }] of inOrder) {
    const [begin, end] = offsets;
    const Type = arrayTypes[dtype];
    const count = shape.reduce((product, length) => product * length, 1);
    if (begin !== expected || end - begin !== count * Type.BYTES_PER_ELEMENT)
      refuse(`is damaged at the tensor "${key}"`);
    if (start + end > bytes.length) refuse('is cut short. Copy it again');
    weights.set(key, {
      shape,
      values: new Type(new Uint8Array(bytes.subarray(start + begin, start + end)).buffer),
    });
    expected = end;
  }
  return { metadata, weights };
}
