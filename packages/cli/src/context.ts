import { describeChoices, OrreryError } from '@orrery-ml/core';
import type { ModelDefinition, Registered, Registry } from '@orrery-ml/core';
import type { QueuePackage } from './compare/runner.js';
import { catalog } from './generated/catalog.js';
import type { ProgressDisplay } from './progress.js';

/** What every command is given. */
export interface Context {
  readonly registry: Registry;
  readonly display: ProgressDisplay;
  /** As they were typed. */
  readonly args: readonly string[];
  /** The script to start for a worker process. */
  readonly program: string;
  readonly queue?: () => Promise<QueuePackage>;
}

/** The installed model of that name, or an error that says which package has it. */
export function findModel(registry: Registry, name: string): Registered<ModelDefinition> {
  const installed = registry.list('models').map(({ definition }) => definition.name);
  if (installed.includes(name)) return registry.get('models', name);
  const plugin = catalog.get(name);
  if (plugin)
    throw new OrreryError(
      'plugin',
      `The model "${name}" is not installed. Run "npm install ${plugin}".`,
    );
  throw new OrreryError(
    'plugin',
    `There is no model "${name}". ${describeChoices(installed, name)} For another, install its plugin in this project.`,
  );
}
