import { backendInfo, configureBackend, GraphBatch, OrreryError, Rng, tf } from '@orrery-ml/core';
import type { BackendName, GraphTransform } from '@orrery-ml/core';
import { modelFromBytes, type TrainedModel } from '@orrery-ml/train';
import { demand, demandClose } from '../assert.js';
import { forward, gradientsOf, outputsOf, type Checks } from '../subject.js';

/** Nothing where that backend is not available, as the addon is not on some machines. */
function onBackend<Result>(name: BackendName, compute: () => Result): Result | undefined {
  const before = backendInfo();
  try {
    configureBackend({ name });
    return compute();
  } catch (error) {
    if (error instanceof OrreryError && error.code === 'backend') return undefined;
    throw error;
  } finally {
    configureBackend({
      name: before.name === 'native' ? `native:${before.instructionSet ?? ''}` : before.name,
    });
  }
}

export const reliabilityChecks: Checks = {
  async 'leaks no tensors'(subject) {
    const count = (): number => tf.memory().numTensors;
    const atStart = count();
    await subject.withModel(async (model) => {
      await model.predict(subject.graphs);
      const before = count();
      for (const training of [false, true])
        forward(model.network, model.encode(subject.graphs), training).dispose();
      demand(
        count() === before,
        `Two forward passes left ${count() - before} tensors. Wrap forward in tf.tidy.`,
      );
    });
    demand(
      count() === atStart,
      `${count() - atStart} tensors outlive the model. Keep tensors only as parameters and buffers.`,
    );
  },

  async 'repeats with the same seed'(subject) {
    const trained = (seed: number): Promise<string> =>
      subject.withModel((model) => model.toBytes().join(), subject.request({ seed }));
    const first = await trained(1);
    demand(
      first === (await trained(1)),
      'Two runs with one seed gave different weights. Draw only from the given Rng.',
    );
    demand(first !== (await trained(2)), 'Two seeds gave the same weights.');
  },

  'keeps its predictions through save and load': (subject) =>
    subject.withModel(async (model) => {
      const loaded = modelFromBytes(subject.registry, model.toBytes());
      const predictions = async (each: TrainedModel): Promise<string> =>
        JSON.stringify(await each.predict(subject.graphs));
      const [before, after] = [await predictions(model), await predictions(loaded)];
      loaded.dispose();
      demand(
        before === after,
        'The loaded model predicts differently. Keep all state, random draws included, in parameters and buffers.',
      );
    }),

  'ignores its batch mates': (subject) =>
    subject.withShakenModel((model) => {
      const graphs = model.encode(subject.graphs);
      const alone = graphs.map((graph) => outputsOf(model.network, [graph]));
      demandClose(outputsOf(model.network, graphs), alone.flat(), 'In a batch and alone');
      demandClose(
        outputsOf(model.network, graphs.toReversed()),
        alone.toReversed().flat(),
        'In a reversed batch and alone',
      );
    }),

  'agrees across backends': (subject) =>
    subject.withShakenModel((model) => {
      const graphs = model.encode(subject.graphs.slice(0, 3));
      const compute = (): number[][] => [
        outputsOf(model.network, graphs),
        [...gradientsOf(model.network, graphs, false).values()].flat(),
      ];
      const [outputs, gradients] = onBackend('typescript', compute) ?? [];
      for (const name of ['wasm', 'native'] as const) {
        const other = onBackend(name, compute);
        if (!other) continue;
        demandClose(other[0], outputs, `Outputs on ${name} and on typescript`);
        demandClose(other[1], gradients, `Gradients on ${name} and on typescript`, 1e-2);
      }
    }),

  'declares the transforms that it uses': (subject) =>
    subject.withModel((model) => {
      const declared =
        subject.definition.transforms?.(model.options, model.signature).map(({ key }) => key) ?? [];
      class WatchedBatch extends GraphBatch {
        override derive<Result extends ReturnType<GraphTransform['compute']>>(
          transform: GraphTransform<Result>,
        ): Result {
          demand(
            declared.includes(transform.key),
            `The transform "${transform.key}" is used but not listed by transforms().`,
          );
          return super.derive(transform);
        }
      }
      tf.tidy(() => {
        model.network.forward(new WatchedBatch(model.encode(subject.graphs)), {
          training: true,
          rng: new Rng(0),
        });
      });
    }),
};
