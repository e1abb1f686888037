import type { ModelDefinition, OptionsSchema, Registered, Registry } from '@orrery-ml/core';
import { trainingSchema } from '@orrery-ml/train';
import { z } from 'zod';
import { findModel, type Context } from '../context.js';
import { formatRows, print, printJson } from '../terminal.js';

type JsonSchema = z.core.JSONSchema.JSONSchema;

interface OptionRow {
  readonly name: string;
  readonly type: string;
  readonly default?: unknown;
  readonly description: string;
}

function typeText(schema: JsonSchema): string {
  if (schema.anyOf) return schema.anyOf.map(typeText).join(' | ');
  if (schema.const !== undefined) return String(schema.const);
  return schema.enum?.join(' | ') ?? String(schema.type ?? 'any');
}

function describeOptions(schema: OptionsSchema): OptionRow[] {
  const { properties = {} } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, property]) => ({
    name,
    type: typeText(property),
    default: property.default,
    description: property.description ?? '',
  }));
}

function formatOptions(options: readonly OptionRow[]): string {
  const entries = options.map(({ name, type, default: value, description }) => {
    const fallback =
      value === undefined ? '' : ` = ${typeof value === 'string' ? value : JSON.stringify(value)}`;
    return `  ${name}${fallback}  (${type})\n      ${description}`;
  });
  return entries.join('\n');
}

function summary({ definition, plugin }: Registered<ModelDefinition>): object {
  const { name, description, paper, data, tasks, levels, presets = {}, options } = definition;
  return {
    name,
    plugin,
    description,
    paper,
    data,
    tasks,
    levels,
    presets,
    options: describeOptions(options),
  };
}

function printModel({ definition, plugin }: Registered<ModelDefinition>): void {
  const { name, description, paper, data, tasks, levels, presets = {}, options } = definition;
  const facts = [
    ['Plugin', plugin],
    ['Paper', paper ?? ''],
    ['Data', data.join(', ')],
    ['Tasks', tasks.join(', ')],
    ['Targets', levels.map((level) => `per ${level}`).join(', ')],
    ['Adjustable', definition.adjustable?.join(', ') ?? ''],
    ['Presets', Object.keys(presets).join(', ')],
  ];
  print(`${name}: ${description}\n\n${formatRows(facts.filter(([, value]) => value !== ''))}`);
  print(`\nOptions, for --set name=value:\n${formatOptions(describeOptions(options))}`);
  print('\nFor the settings of the training loop, run "orrery models --training".');
}

function printLayers(registry: Registry, name: string | undefined, asJson = false): void {
  const chosen = name === undefined ? registry.list('layers') : [registry.get('layers', name)];
  const layers = chosen.map(({ definition, plugin }) => ({
    name: definition.name,
    plugin,
    description: definition.description,
    options: describeOptions(definition.options),
  }));
  if (asJson) printJson(name === undefined ? layers : layers[0]);
  else if (name === undefined)
    print(formatRows(layers.map((layer) => [layer.name, layer.plugin, layer.description])));
  else print(`${name}: ${layers[0].description}\n\nOptions:\n${formatOptions(layers[0].options)}`);
}

export function modelsCommand(
  { registry }: Context,
  name: string | undefined,
  flags: { json?: boolean; training?: boolean; layers?: boolean },
): void {
  if (flags.layers) printLayers(registry, name, flags.json);
  else if (flags.training) {
    const settings = describeOptions(trainingSchema);
    if (flags.json) printJson(settings);
    else
      print(
        `Training settings, for --set name=value. A model may have other defaults.\n${formatOptions(settings)}`,
      );
  } else if (name !== undefined) {
    const model = findModel(registry, name);
    if (flags.json) printJson(summary(model));
    else printModel(model);
  } else {
    const models = registry.list('models');
    const rows = models.map(({ definition, plugin }) => [
      definition.name,
      plugin,
      definition.description,
    ]);
    if (flags.json) printJson(models.map(summary));
    else
      print(
        formatRows(rows) ||
          'No model is installed in this project. Try "npm install @orrery-ml/baselines".',
      );
  }
}
