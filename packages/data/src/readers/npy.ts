// NumPy's .npy: a magic string, a version, a header that is a Python dict, and then the values.
import { OrreryError } from '@orrery-ml/core';

/** An array of numbers, in row-major order whatever its file had. */
export interface NumericTable {
  readonly shape: readonly number[];
  readonly values: Float64Array;
}

type Getter = (view: DataView, at: number, isLittle: boolean) => number;

const getters: Partial<Record<string, Getter>> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

/** Reads an array of up to `mostAxes` axes. `place` names it in errors. */
export function parseNpy(bytes: Uint8Array, place: string, mostAxes = 2): NumericTable {
  const refuse = (reason: string): never => {
    throw new OrreryError('data', `${place} ${reason}.`);
  };
  const text = (from: number, to: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to));
  if (bytes.length < 12 || text(1, 6) !== 'NUMPY') refuse('is not a NumPy array');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = text(10, start);

  const [, order, type = ''] = /'descr':\s*'([<>|=])(\w+)'/.exec(header) ?? [];
  const get =
    (Object.hasOwn(getters, type) ? getters[type] : undefined) ??
    refuse('must hold booleans, integers, float32 or float64. Convert it with astype');
  const shape = /'shape':\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g)?.map(Number) ?? [];
  if (shape.length < 1 || shape.length > mostAxes)
    refuse(`must have from 1 to ${mostAxes} axes, not ${shape.length}`);
  if (shape.includes(0) && Math.max(...shape) > bytes.length)
    refuse('declares many entries, but holds none');
  const [rows, columns = 1, depth = 1] = shape;
  const size = Number(type[1]);
  if (start + rows * columns * depth * size > bytes.length) refuse('is cut short');

  const isByColumn = /'fortran_order':\s*True/.test(header);
  const values = new Float64Array(rows * columns * depth);
  for (let at = 0; at < values.length; at++) {
    const place = Math.floor(at / depth); // among [rows, columns]
    const stored = isByColumn
      ? ((at % depth) * columns + (place % columns)) * rows + Math.floor(place / columns)
      : at;
    values[at] = get(view, start + stored * size, order !== '>');
  }
  return { shape, values };
}
