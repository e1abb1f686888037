import {
  describeChoices,
  OrreryError,
  parseOptions,
  type Sequence,
  type SequenceDataset,
  type Split,
} from '@orrery-ml/core';
import { z } from 'zod';
import { checkTaskAndLevel } from '../fit-options.js';
import { joinTargets, range } from '../lists.js';
import type { Built, DividedData, DivisionRequest, Pipeline, PredictOptions } from '../pipeline.js';
import { describeDivision, divide, type Division, type Part } from '../split.js';
import { prepareAndCompute } from '../supervised/outputs.js';
import { learningOn, type Labelled } from '../supervised/problem.js';
import type { TargetEncoding } from '../targets/encoding.js';
import { score } from '../targets/objective.js';
import { decoder, withSkipped } from '../targets/prediction.js';
import { sequences, slice, type SequenceEncoding } from './encoding.js';
import { labelledWindows, windowsAtEachStep, type Forecast } from './windows.js';

const forecastSchema = z.object({
  window: z.int().min(1),
  horizon: z.int().min(1).default(1),
  channels: z.array(z.string()).min(1).optional(),
});

function chooseForecast({ data, task, forecast }: DivisionRequest<'sequence'>): Forecast {
  const refuse = (reason: string): never => {
    throw new OrreryError('option', `The forecast of ${data.source}: ${reason}`);
  };
  const { real } = data.schema.steps;
  const {
    window,
    horizon,
    channels = real,
  } = parseOptions('The forecast', forecastSchema, forecast);
  if (task !== undefined && task !== 'regression')
    refuse(`it is a regression, not a ${task} task.`);
  if (data.schema.grid) refuse('images are not series.');
  if (real.length === 0) refuse('no channel holds numbers.');
  const positions = [...new Set(channels)].map((name) =>
    real.includes(name)
      ? real.indexOf(name)
      : refuse(`there is no channel of numbers called "${name}". ${describeChoices(real, name)}`),
  );
  return { window, horizon, channels: positions };
}

/** Steps are numbered through all the series. The data's own split assigns whole series. */
function divideSteps({
  data,
  split,
  rng,
  test,
}: DivisionRequest<'sequence'>): Division & { name: string } {
  if (split === 'random' || split === 'stratified' || split === 'scaffold') {
    throw new OrreryError(
      'option',
      `The split "${split}" would let a forecast train on its own future. Use "time".`,
    );
  }
  const timelines = data.items.map(({ length }) => length);
  let count = 0;
  const stepsByRow = new Map(
    timelines.map((length, i) => [data.rows[i], range(length).map(() => count++)]),
  );
  const stepsOf = (rows: readonly number[]): number[] =>
    rows.flatMap((row) => stepsByRow.get(row) ?? []);
  const splits = data.splits?.map((own): Split => ({
    train: stepsOf(own.train),
    validation: stepsOf(own.validation),
    test: stepsOf(own.test),
  }));
  return divide(
    { source: data.source, rows: range(count), rowCount: count, splits, timelines },
    split,
    rng,
    !test,
  );
}

/** The stretches of consecutive steps that `holds`. */
function stretches(series: readonly Sequence[], holds: (step: number) => boolean): Sequence[] {
  const found: Sequence[] = [];
  let offset = 0;
  for (const each of series) {
    for (let start = 0, end = 0; start < each.length; start = ++end) {
      while (end < each.length && holds(offset + end)) end++;
      if (end > start) found.push(slice(each, start, end));
    }
    offset += each.length;
  }
  return found;
}

/** A target for each step ahead and channel, such as `load+1`, on the scale of its channel. */
function forecastTargets({ channels }: SequenceEncoding, forecast: Forecast): TargetEncoding {
  const columns = range(forecast.horizon).flatMap((ahead) =>
    forecast.channels.map((i) => ({
      ...channels.real[i],
      name: `${channels.real[i].name}+${ahead + 1}`,
    })),
  );
  return { task: 'regression', columns };
}

function refuseShort(source: string, where: string, { window, horizon }: Forecast): never {
  throw new OrreryError(
    'data',
    `${source}: ${where} too few readings for a window of ${window} steps and a horizon of ${horizon}. ` +
      'Give longer series, or shorten the window or the horizon.',
  );
}

function divideSeries(request: DivisionRequest<'sequence'>): DividedData<'sequence'> {
  const { data, test, note } = request;
  checkTaskAndLevel(request.definition, 'regression', 'forecast');
  const forecast = chooseForecast(request);
  const division = divideSteps(request);
  const memberOf = (part: Part): ((step: number) => boolean) => {
    const steps = new Set(division[part]);
    return (step) => steps.has(step);
  };
  const learned = sequences.learn(data, stretches(data.items, memberOf('train')));
  const input = { ...learned, level: 'forecast' as const, forecast };
  const { window, horizon, channels } = forecast;
  note(
    `Task: forecasting ${channels.length} of the channels up to ${horizon} ahead, from ${window} steps.`,
  );
  note(`${describeDivision(division, 'steps', !test)}.`);

  function encoded(source: SequenceDataset): Sequence[] {
    const { items, note: message } = sequences.encode(input, source);
    note(message);
    return items;
  }
  const series = encoded(data);
  function windowsOf(part: Part): Labelled<'sequence'> {
    const windows = labelledWindows(series, forecast, memberOf(part));
    if (windows.items.length > 0 || division[part].length === 0) return windows;
    return refuseShort(data.source, `the ${part} part has`, forecast);
  }
  return {
    input,
    targets: forecastTargets(input, forecast),
    split: { train: division.train, validation: division.validation, test: division.test },
    ...learningOn(sequences, {
      train: windowsOf('train'),
      validation: windowsOf('validation'),
      test: test ? labelledWindows(encoded(test), forecast) : windowsOf('test'),
    }),
  };
}

function encodeFor(
  { record }: Built<'sequence'>,
  data: SequenceDataset,
  options: PredictOptions,
): [Sequence[], Forecast] {
  const { items, note } = sequences.encode(record.input, data);
  if (note) options.onProgress?.({ type: 'note', message: note });
  return [items, record.input.forecast as Forecast];
}

/** Forecasting: each window of a series is an example, and what follows it is the target. */
export const forecasting: Pick<Pipeline<'sequence'>, 'divide' | 'predict' | 'evaluate'> = {
  divide: divideSeries,

  async predict(model, data, options) {
    const [series, { window }] = encodeFor(model, data, options);
    const windows = series.flatMap((each) => windowsAtEachStep(each, window));
    const next = decoder(
      model.record.targets,
      await prepareAndCompute(sequences, model, windows, options),
    );
    const predicted = series.flatMap(({ length }, i) =>
      range(length).map((step) => ({ row: data.rows[i], step, ...next() })),
    );
    return withSkipped(predicted, data);
  },

  async evaluate(model, data, options) {
    const [series, forecast] = encodeFor(model, data, options);
    const { items, targets } = labelledWindows(series, forecast);
    if (items.length === 0) refuseShort(data.source, 'there are', forecast);
    const outputs = await prepareAndCompute(sequences, model, items, options);
    return score(model.record.targets, outputs, joinTargets(targets)).metrics;
  },
};
