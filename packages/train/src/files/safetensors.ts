// The safetensors layout: an 8-byte length, a JSON header of that length, then the values.
import { OrreryError, type Weight } from '@orrery-ml/core';
import { z } from 'zod';

export interface Archive {
  readonly metadata: Readonly<Record<string, string>>;
  readonly weights: ReadonlyMap<string, Weight>;
}

const size = z.int().min(0);
const entrySchema = z.object({
  dtype: z.literal('F32'),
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
    header[name] = { dtype: 'F32', shape, data_offsets: [length, (length += values.byteLength)] };
  }
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerLength = Math.ceil(text.length / 8) * 8; // padded with spaces, to align the values
  const bytes = new Uint8Array(8 + headerLength + length);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(headerLength), true);
  bytes.fill(0x20, 8, 8 + headerLength).set(text, 8);
  let at = 8 + headerLength;
  for (const { values } of weights.values()) {
    new Float32Array(bytes.buffer, at, values.length).set(values);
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
    return refuse('has a damaged header, or tensors that are not float32');
  }
  const { __metadata__: metadata, ...entries } = header;
  const weights = new Map<string, Weight>();
  let expected = 0;
  const inOrder = Object.entries(entries).sort(
    ([, a], [, b]) => a.data_offsets[0] - b.data_offsets[0],
  );
  for (const [
    key,
    {
      shape,
      data_offsets: [begin, end],
    },
  ] of inOrder) {
    if (
      begin !== expected ||
      end - begin !== shape.reduce((product, length) => product * length, 4)
    ) {
      refuse(`is damaged at the tensor "${key}"`);
    }
    if (start + end > bytes.length) refuse('is cut short. Copy it again');
    weights.set(key, {
      shape,
      values: new Float32Array(new Uint8Array(bytes.subarray(start + begin, start + end)).buffer),
    });
    expected = end;
  }
  return { metadata, weights };
}
