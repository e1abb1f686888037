import { describeChoices, OrreryError, type Dataset, type Task } from '@orrery-ml/core';
import { z } from 'zod';
import { mean } from './metrics.js';
import { classesOf, columnValues, tasks } from './task.js';

export const targetEncodingSchema = z.object({
  task: z.enum(tasks),
  columns: z
    .array(
      z.object({
        name: z.string(),
        classes: z.array(z.string()).min(2).readonly().optional(),
        // A network sees (value - mean) / deviation. For classes they are 0 and 1.
        mean: z.number(),
        deviation: z.number().positive(),
      }),
    )
    .min(1),
});

/** How a model's targets map to the numbers that its network sees. */
export type TargetEncoding = z.output<typeof targetEncodingSchema>;

/** The mean and deviation of some values; a deviation of 0 becomes 1. */
export function scaleOf(values: readonly number[]): { mean: number; deviation: number } {
  const centre = values.length > 0 ? mean(values) : 0;
  const deviation = Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
  return { mean: centre, deviation: deviation > 1e-12 * Math.abs(centre) ? deviation : 1 };
}

/** Class names come from the whole dataset, and scales from the training targets alone. */
export function learnTargetEncoding(
  data: Dataset,
  task: Task,
  training: readonly Float64Array[],
): TargetEncoding {
  const columns = data.targets.map(({ name }, column) => {
    const values = columnValues(training, column, data.targets.length);
    if (values.length === 0) {
      throw new OrreryError(
        'data',
        `${data.source}: the target "${name}" has no value in the training rows. Use another split.`,
      );
    }
    if (task === 'regression') return { name, ...scaleOf(values) };
    return { name, classes: classesOf(data, column), mean: 0, deviation: 1 };
  });
  return { task, columns };
}

export function outputCount({ task, columns }: TargetEncoding): number {
  return task === 'multiclass' ? (columns[0].classes?.length ?? 0) : columns.length;
}

/** A function from an item's targets in `data` to the network's, matched by name. */
export function targetEncoder(
  { columns }: TargetEncoding,
  data: Dataset,
): (targets: Float64Array) => Float64Array {
  const names = data.targets.map(({ name }) => name);
  const converters = columns.map(({ name, classes, mean, deviation }) => {
    const source = names.indexOf(name);
    const refuse = (reason: string): never => {
      throw new OrreryError('data', `${data.source}: the target "${name}" ${reason}`);
    };
    if (source < 0) refuse(`is missing. ${describeChoices(data.targetChoices ?? names, name)}`);
    const given = data.targets[source].classes;
    if (given && !classes)
      refuse(`holds names, such as "${given[0]}", but the model predicts numbers.`);
    const codes = new Map(classes?.map((each, code) => [each, code]));
    const convert = (value: number): number => {
      if (!classes || Number.isNaN(value)) return (value - mean) / deviation;
      const label = given?.[value] ?? String(value);
      return (
        codes.get(label) ??
        refuse(`has a class "${label}" that the model does not know. ${describeChoices(classes)}`)
      );
    };
    return { source, convert };
  });
  return (targets) =>
    new Float64Array((targets.length / names.length) * columns.length).map((_, at) => {
      const { source, convert } = converters[at % columns.length];
      return convert(targets[Math.floor(at / columns.length) * names.length + source]);
    });
}

export function describeTask({ task, columns }: TargetEncoding, level: string): string {
  const names = columns.map(({ name }) => `"${name}"`).join(', ');
  const { classes = [] } = columns[0];
  const detail = {
    regression: '',
    multilabel: '',
    binary: `; the positive class is "${classes[1]}"`,
    multiclass: `; ${classes.length} classes`,
  };
  return `Task: ${task}, for each ${level}, of ${names}${detail[task]}.`;
}
