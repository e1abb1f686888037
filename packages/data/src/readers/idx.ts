// IDX, the format of MNIST: two zero bytes, a type, a rank, the sizes and the values, all big-endian.
import { OrreryError, type DataSource, type Reader, type ReadOptions } from '@orrery-ml/core';
import { findFile } from '../source.js';
import { buildSeries, placeIn, type Entry, type SeriesFile } from './labelled-series.js';

const UNSIGNED_BYTE = 0x08;
const TYPES = new Map<
  number,
  readonly [bytes: number, get: (view: DataView, at: number) => number]
>([
  [UNSIGNED_BYTE, [1, (view, at) => view.getUint8(at)]],
  [0x09, [1, (view, at) => view.getInt8(at)]],
  [0x0b, [2, (view, at) => view.getInt16(at)]],
  [0x0c, [4, (view, at) => view.getInt32(at)]],
  [0x0d, [4, (view, at) => view.getFloat32(at)]],
  [0x0e, [8, (view, at) => view.getFloat64(at)]],
]);

interface IdxArray {
  readonly shape: readonly number[];
  readonly type: number;
  readonly at: (index: number) => number;
}

const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

async function readArray(file: DataSource, ranks: readonly number[]): Promise<IdxArray> {
  const bytes = await file.read(file.files[0]);
  const refuse = (reason: string): never => {
    throw new OrreryError('data', `${file.path} ${reason}`);
  };
  const [zero, alsoZero, type, rank] = bytes;
  const [size, get] =
    (zero === 0 && alsoZero === 0 ? TYPES.get(type) : undefined) ?? refuse('is not an IDX file.');
  if (!ranks.includes(rank))
    refuse(`has ${rank} dimensions, and should have ${ranks.join(' or ')}.`);
  const start = 4 + 4 * rank;
  if (bytes.length < start) refuse('is cut short. Get it again.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const shape = Array.from({ length: rank }, (_, i) => view.getUint32(4 + 4 * i));
  if (shape.includes(0) || bytes.length !== start + size * product(shape))
    refuse(
      `should hold ${shape.join(' by ')} values, but has ${bytes.length - start} bytes for them. Get it again.`,
    );
  return { shape, type, at: (index) => get(view, start + size * index) };
}

/** `[items, steps]`, `[items, height, width]` or the same with channels. Bytes become 0 to 1. */
async function readPair(
  source: DataSource,
  imageFile: DataSource,
  labelFile: DataSource | undefined,
  options: ReadOptions,
): Promise<SeriesFile> {
  const images = await readArray(imageFile, [2, 3, 4]);
  const labels = labelFile && (await readArray(labelFile, [1]));
  const [count, height, width = 1, channels = 1] = images.shape;
  if (labels && labels.shape[0] !== count)
    throw new OrreryError(
      'data',
      `${labelFile.path} has ${labels.shape[0]} labels for ${count} images. It needs one for each.`,
    );
  const scale = images.type === UNSIGNED_BYTE ? 1 / 255 : 1;
  const steps = height * width;
  const labelOf = options.targetType === 'number' ? Number : String;
  const entries = Array.from({ length: count }, (_, item): Entry => ({
    place: placeIn(source, imageFile, `item ${item}`),
    read() {
      const values = [];
      for (let step = 0; step < steps; step++) {
        const at = (item * steps + step) * channels;
        values.push(
          channels === 1
            ? scale * images.at(at)
            : Array.from({ length: channels }, (_, i) => scale * images.at(at + i)),
        );
      }
      return {
        values: values as number[] | number[][],
        label: labels ? labelOf(labels.at(item)) : null,
      };
    },
  }));
  return { entries, grid: images.shape.length > 2 ? { height, width } : undefined };
}

const named = (source: DataSource, part: string, role: string): DataSource | undefined =>
  findFile(source, new RegExp(`(^|[-_])(${part})[-_]${role}[-_.]idx\\d`, 'i'));

const PARTS = ['train', 't10k|test'];

export const idxReader: Reader = {
  name: 'idx',
  kind: 'sequence',
  description: "images in an IDX file, or a folder with MNIST's files of images and labels",
  recognises: (source) =>
    source.isFolder
      ? PARTS.some((part) => named(source, part, 'images'))
      : /[-_.]idx\d?(-\w+)?$/i.test(source.files[0]),
  async read(source, options) {
    if (!source.isFolder)
      return buildSeries(source, [await readPair(source, source, undefined, options)], options);
    const files: SeriesFile[] = [];
    for (const part of PARTS) {
      const images = named(source, part, 'images');
      if (images)
        files.push(await readPair(source, images, named(source, part, 'labels'), options));
    }
    return buildSeries(source, files, options);
  },
};
