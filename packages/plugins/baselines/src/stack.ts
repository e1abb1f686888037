import { createRegistry, defineModel, parseOptions } from '@orrery-ml/core';
import type {
  GraphSignature,
  LayerContext,
  LayerDefinition,
  MemoryEstimate,
  ModelDefinition,
  Registry,
} from '@orrery-ml/core';
import { LayeredNetwork, resolvePooling } from '@orrery-ml/nn';
import { z } from 'zod';
import { gcnLayer } from './gcn.js';
import { ginLayer } from './gin.js';
import { accepts } from './network.js';
import { networkOptions } from './options.js';

const choice = z.strictObject({
  layer: z.string(),
  options: z.record(z.string(), z.unknown()).optional(),
});

/** Names alone stand for layers with their defaults: `["gred", "sat"]`, or `gred,sat`. */
function spellOut(layers: unknown): unknown {
  const list: unknown = typeof layers === 'string' ? layers.split(',') : layers;
  if (!Array.isArray(list)) return list;
  return list.map((each: unknown) => (typeof each === 'string' ? { layer: each.trim() } : each));
}

const choices = z.array(choice).min(1);

const stackOptions = networkOptions.extend({
  layers: z
    .preprocess<unknown, typeof choices, z.input<typeof choices>>(spellOut, choices)
    .default([{ layer: 'gin' }, { layer: 'gcn' }, { layer: 'gin' }])
    .describe('The layers in order: a list of {layer, options}, or their names with commas.'),
});

type Options = z.output<typeof stackOptions>;
type StackModel = ModelDefinition<'stack', typeof stackOptions, LayeredNetwork, 'graph'>;

interface ChosenLayer {
  readonly definition: LayerDefinition;
  readonly options: Record<string, unknown>;
  readonly context: LayerContext;
}

function choose(
  registry: Registry,
  { layers, width }: Options,
  { nodes, edges }: GraphSignature,
): ChosenLayer[] {
  return layers.map(({ layer, options }, i) => {
    const { definition } = registry.get('layers', layer);
    const owner = `stack, layer ${i + 1} (${layer})`;
    return {
      definition,
      options: parseOptions(owner, definition.options, options),
      context: { nodes, edges, width },
    };
  });
}

/** The advice is that of the layer that needs most. */
function combine(estimates: readonly MemoryEstimate[]): MemoryEstimate {
  const total = (part: 'stored' | 'working', among = estimates): number =>
    among.reduce((sum, estimate) => sum + (estimate[part] ?? 0), 0);
  const size = (estimate: MemoryEstimate): number =>
    total('stored', [estimate]) + total('working', [estimate]);
  const largest = estimates.toSorted((a, b) => size(b) - size(a)).at(0);
  return {
    stored: total('stored'),
    working: total('working'),
    advice: largest?.advice ?? 'lower width',
  };
}

function stackOver(registry: Registry): StackModel {
  return defineModel({
    name: 'stack',
    description: 'Any registered graph layers, one after another.',
    ...accepts,
    options: stackOptions,
    link: stackOver,
    training: () => ({ learningRate: 3e-3, warmupShare: 0.05, clipNorm: 1 }),
    // The layers' defaults are saved too, so that a later change of them leaves the model as it is.
    resolve: (options, signature) => ({
      ...options,
      layers: choose(registry, options, signature).map((each) => ({
        layer: each.definition.name,
        options: each.options,
      })),
      pooling: resolvePooling('stack', options.pooling, signature.level, 'sum'),
    }),
    transforms: (options, signature) =>
      choose(registry, options, signature).flatMap(
        (each) => each.definition.transforms?.(each.options, each.context) ?? [],
      ),
    memory: (options, signature, graph) =>
      combine(
        choose(registry, options, signature).flatMap(
          (each) => each.definition.memory?.(each.options, each.context, graph) ?? [],
        ),
      ),
    build(options, signature, rng) {
      const layers = choose(registry, options, signature).map((each) =>
        each.definition.build(each.options, each.context, rng),
      );
      return new LayeredNetwork({ ...options, layers }, signature, rng);
    },
  });
}

/** Outside a registry it knows the layers of this package. */
export const stackModel = stackOver(
  createRegistry().use({
    name: '@orrery-ml/baselines',
    apiVersion: 1,
    layers: [ginLayer, gcnLayer],
  }),
);
