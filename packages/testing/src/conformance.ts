import { createRegistry, describeChoices } from '@orrery-ml/core';
import type { LayerDefinition, ModelDefinition, Plugin, Registry } from '@orrery-ml/core';
import { demand } from './assert.js';
import { declarationChecks } from './checks/declaration.js';
import { graphChecks } from './checks/graph.js';
import { learningChecks } from './checks/learning.js';
import { reliabilityChecks } from './checks/reliability.js';
import { modelAround } from './layer-model.js';
import { Subject, type Checks, type Variant } from './subject.js';

/** By name, the configurations to check. One that is not listed is checked with its defaults. */
export type Variants<Definition extends ModelDefinition | LayerDefinition> = {
  readonly [Each in Definition as Each['name']]?: readonly Variant<
    Each['options']['_zod']['input']
  >[];
};

/** How to check a plugin. */
export interface ConformanceOptions<
  Model extends ModelDefinition = ModelDefinition,
  Layer extends LayerDefinition = LayerDefinition,
> {
  /** Registers one test: `test` from vitest, `node:test` or the like. */
  readonly test: (name: string, run: () => Promise<void>) => unknown;
  readonly models?: Variants<Model>;
  readonly layers?: Variants<Layer>;
  /** Other plugins that this one's models need in their registry. */
  readonly uses?: readonly Plugin[];
}

const checksByKind: Record<ModelDefinition['data'][number], Checks> = { graph: graphChecks };

type AnyVariants = Partial<Record<string, readonly Variant[]>>;

function checkNames(variants: AnyVariants, definitions: readonly { name: string }[]): void {
  const names = definitions.map(({ name }) => name);
  for (const [name, list = []] of Object.entries(variants)) {
    demand(
      names.includes(name),
      `The plugin has nothing called "${name}". ${describeChoices(names, name)}`,
    );
    demand(list.length > 0, `"${name}" needs at least one variant.`);
    for (const { exempt = {} } of list) {
      for (const [check, { reason }] of Object.entries<{ reason?: string }>({ ...exempt })) {
        demand(
          !!reason?.trim(),
          `"${name}" is exempt from ${check} without a reason. Say what in its mathematics makes it so.`,
        );
      }
    }
  }
}

function registerModel(
  registry: Registry,
  definition: ModelDefinition,
  variants: readonly Variant[],
  test: ConformanceOptions['test'],
): void {
  function register(checks: Checks, variant: Variant): void {
    const options = variant.options ? ` ${JSON.stringify(variant.options)}` : '';
    for (const level of variant.levels ?? definition.levels) {
      for (const [name, check] of Object.entries(checks)) {
        test(`${definition.name}${options}, ${level} targets: ${name}`, async () =>
          check(new Subject(registry, definition, variant, level)));
      }
    }
  }
  register(declarationChecks, {});
  const ofKinds = definition.data.flatMap((kind) => Object.entries(checksByKind[kind]));
  for (const variant of variants)
    register({ ...learningChecks, ...reliabilityChecks, ...Object.fromEntries(ofKinds) }, variant);
}

/**
 * Registers the conformance tests for every model and layer of a plugin.
 *
 * @example
 * ```ts
 * import { test } from 'vitest';
 * testPlugin(plugin, { test, models: { mine: [{ options: { width: 16 } }] } });
 * ```
 */
export function testPlugin<Model extends ModelDefinition, Layer extends LayerDefinition>(
  plugin: Plugin<Model, Layer>,
  options: ConformanceOptions<NoInfer<Model>, NoInfer<Layer>>,
): void {
  const { models = [], layers = [] } = plugin;
  const [modelVariants, layerVariants] = [
    options.models ?? {},
    options.layers ?? {},
  ] as AnyVariants[];
  checkNames(modelVariants, models);
  checkNames(layerVariants, layers);

  const wrapped = layers.map(modelAround);
  const registry: Registry = createRegistry();
  for (const each of [
    plugin,
    ...(options.uses ?? []),
    { name: 'layers-under-test', apiVersion: 1, models: wrapped },
  ])
    registry.use(each);
  for (const model of models)
    registerModel(registry, model, modelVariants[model.name] ?? [{}], options.test);
  layers.forEach((layer, i) => {
    registerModel(registry, wrapped[i], layerVariants[layer.name] ?? [{}], options.test);
  });
}
