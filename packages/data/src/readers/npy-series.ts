import { OrreryError, type DataSource, type Reader } from '@orrery-ml/core';
import { findFile, hasExtension } from '../source.js';
import { buildSeries, type Entry } from './labelled-series.js';
import { parseNpy, type NumericTable } from './npy.js';

const load = async (file: DataSource, mostAxes: number): Promise<NumericTable> =>
  parseNpy(await file.read(file.files[0]), file.path, mostAxes);

export const npySeriesReader: Reader = {
  name: 'npy',
  kind: 'sequence',
  description:
    'series in a .npy array of (series, steps, channels), or a folder with x.npy and y.npy',
  recognises: (source) => hasExtension(source, '.npy') || !!findFile(source, /^x\.npy$/i),
  async read(source, options) {
    const { shape, values } = await load(findFile(source, /^x\.npy$/i) ?? source, 3);
    const [count, length, channels = 1] = shape.length === 1 ? [1, shape[0]] : shape;
    const labelFile = findFile(source, /^y\.npy$/i);
    const labels = labelFile && (await load(labelFile, 1)).values;
    if (labels && labels.length !== count)
      throw new OrreryError(
        'data',
        `${labelFile.path} has ${labels.length} labels for ${count} series. It needs one for each.`,
      );
    const areClasses = options.targetType
      ? options.targetType === 'class'
      : labels?.every(Number.isInteger);
    const entries = Array.from({ length: values.length > 0 ? count : 0 }, (_, item): Entry => ({
      place: `series ${item}`,
      read() {
        const stepAt = (step: number): number[] =>
          Array.from(values.subarray(step * channels, (step + 1) * channels));
        const label = labels?.[item] ?? NaN;
        return {
          values: Array.from({ length }, (_, step) => stepAt(item * length + step)),
          label: Number.isNaN(label) ? null : areClasses ? String(label) : label,
        };
      },
    }));
    const data = await buildSeries(source, [{ entries }], options);
    return {
      ...data,
      notes: [`The array is taken as ${count} series of ${length} steps in ${channels} channels.`],
    };
  },
};
