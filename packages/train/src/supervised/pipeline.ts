import {
  OrreryError,
  type DataKind,
  type Dataset,
  type Item,
  type ReadOptions,
} from '@orrery-ml/core';
import type { ModelRecord } from '../files/model-format.js';
import { checkTaskAndLevel } from '../fit-options.js';
import { joinTargets, range } from '../lists.js';
import type { Built, DividedData, DivisionRequest, Pipeline, PredictOptions } from '../pipeline.js';
import { describeTask, learnTargetEncoding, targetEncoder } from '../targets/encoding.js';
import { score } from '../targets/objective.js';
import { decoder, withSkipped, type Prediction } from '../targets/prediction.js';
import { inferTask } from '../targets/task.js';
import { allExamples, isPerPart, isTransductive, splitExamples, type Example } from './examples.js';
import type { ItemKind } from './item-kind.js';
import { prepareAndCompute } from './outputs.js';
import { learningOn, type Labelled } from './problem.js';

/** On one item an epoch is a single step, so there are more of them, and longer ones. */
const TRANSDUCTIVE_DEFAULTS = { epochs: 300, learningRate: 5e-3 };

export function checkLevel(data: Dataset, level: string): void {
  if (data.level === level) return;
  throw new OrreryError(
    'data',
    `${data.source} has ${data.level} targets, but the model predicts ${level} targets.`,
  );
}

function divideItems<Kind extends DataKind>(
  kind: ItemKind<Kind>,
  request: DivisionRequest<Kind>,
): DividedData<Kind> {
  const { data, test, note } = request;
  const task = inferTask(data, request.task);
  checkTaskAndLevel(request.definition, task, data.level);
  const examples = splitExamples(data, task, request.split, request.rng, !test);
  const targets = learnTargetEncoding(
    data,
    task,
    examples.train.map((example) => example.targets),
  );
  const input = kind.learn(
    data,
    examples.train.map(({ item }): Item<Kind> => data.items[item]),
  );
  note(describeTask(targets, data.level));
  note(examples.note);

  function labeller(source: Dataset<Kind>): (chosen: readonly Example[]) => Labelled<Kind> {
    const encodeTargets = targetEncoder(targets, source);
    checkLevel(source, data.level);
    const encoded = kind.encode(input, source);
    note(encoded.note);
    return (chosen) => ({
      items: chosen.map(({ item }) => encoded.items[item]),
      targets: chosen.map((example) => encodeTargets(example.targets)),
      rows: chosen.map(({ item }) => source.rows[item]),
    });
  }
  const label = labeller(data);
  return {
    input,
    targets,
    split: examples.split,
    defaults: isTransductive(data) ? TRANSDUCTIVE_DEFAULTS : undefined,
    ...learningOn(kind, {
      train: label(examples.train),
      validation: label(examples.validation),
      test: test ? labeller(test)(allExamples(test)) : label(examples.test),
    }),
  };
}

/** How to read the model's targets from a file. */
export function targetOptions({
  targets,
}: ModelRecord): Pick<ReadOptions, 'target' | 'targetType'> {
  return {
    target: targets.columns.map(({ name }) => name),
    targetType: targets.task === 'regression' ? 'number' : 'class',
  };
}

/** The steps of a pipeline that are the same for all kinds of labelled items. */
export function supervised<Kind extends DataKind>(
  kind: ItemKind<Kind>,
): Pick<Pipeline<Kind>, 'divide' | 'encode' | 'predict' | 'evaluate'> {
  function outputsFor(
    model: Built<Kind>,
    data: Dataset<Kind>,
    options: PredictOptions,
  ): Promise<Float32Array> {
    const { items, note } = kind.encode(model.record.input, data);
    if (note) options.onProgress?.({ type: 'note', message: note });
    return prepareAndCompute(kind, model, items, options);
  }

  return {
    divide: (request) => divideItems(kind, request),
    encode: (model, data) => kind.encode(model.record.input, data).items,

    async predict(model, data, options) {
      const next = decoder(model.record.targets, await outputsFor(model, data, options));
      const { level } = model.signature;
      const items: readonly Item<Kind>[] = data.items;
      const predicted = items.flatMap((item, i): Prediction[] => {
        const row = data.rows[i];
        if (!isPerPart(level)) return [{ row, ...next() }];
        return range(kind.size(item)).map((part) => ({ row, [level]: part, ...next() }));
      });
      return withSkipped(predicted, data);
    },

    async evaluate(model, data, options) {
      const encoding = model.record.targets;
      const encodeTargets = targetEncoder(encoding, data);
      checkLevel(data, model.signature.level);
      const targets = joinTargets(data.items.map((item) => encodeTargets(item.targets)));
      const { metrics, note } = score(encoding, await outputsFor(model, data, options), targets);
      if (note) options.onProgress?.({ type: 'note', message: `In ${data.source} ${note}` });
      return metrics;
    },
  };
}
