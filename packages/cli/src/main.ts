import { createRegistry, OrreryError, type Plugin, type Registry } from '@orrery-ml/core';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { evaluateCommand } from './commands/evaluate.js';
import { inspectCommand } from './commands/inspect.js';
import { modelsCommand } from './commands/models.js';
import { predictCommand } from './commands/predict.js';
import type { TrainFlags } from './commands/train-request.js';
import { trainCommand } from './commands/train.js';
import type { Context } from './context.js';
import { discoverPlugins } from './discover.js';
import {
  addComputeFlags,
  addDataFlags,
  addLinkFlags,
  addTargetFlags,
  collect,
  positiveNumber,
  wholeNumber,
} from './flags.js';
import { ProgressDisplay } from './progress.js';
import { kinds } from './summaries/index.js';

const USER_MISTAKE = 2;

/** How to run the command line. */
export interface MainOptions {
  /** By default, those in the dependencies of the project around the working folder. */
  readonly plugins?: readonly Plugin[];
}

function addTrainFlags(command: Command): Command {
  command
    .requiredOption('--model <name>', 'one of "orrery models"')
    .requiredOption('--out <folder>', 'where the run is saved');
  return addComputeFlags(addTargetFlags(addDataFlags(command)))
    .option('--test <path>', 'data to test on, in place of a part of --data')
    .option(
      '--split <spec>',
      'random, stratified, scaffold, time, given[:N] or a JSON file of row numbers',
    )
    .option(
      '--set <name=value>',
      'an option of the model or a training setting; repeatable',
      collect,
    )
    .option('--config <file>', 'JSON with "options" and "training"')
    .option('--preset <name>', 'options and settings to start from, such as paper')
    .option('--trainer <name>', "a registered trainer, in place of the model's own")
    .option('--formula <text>', 'the terms of a model of a table, such as "id + se(age)"')
    .option('--window <steps>', 'forecast the series, from this many steps', wholeNumber)
    .option('--horizon <steps>', 'how far ahead to forecast (1)', wholeNumber)
    .option('--epochs <n>', 'passes over the training data', wholeNumber)
    .option('--seed <n>', 'decides the split, the weights and the batches (0)', wholeNumber)
    .option('--resume', 'go on from the checkpoint in --out')
    .addOption(new Option('--overwrite', 'replace the run in --out').conflicts('resume'));
}

function addSavedModelFlags(command: Command): Command {
  return addComputeFlags(addDataFlags(command))
    .option('--coverage <share>', "the probability of a table's intervals (0.9)", positiveNumber)
    .option(
      '--set <name=value>',
      'an option that can change after training, such as a rate; repeatable',
      collect,
    );
}

function createProgram(
  context: () => Promise<Context>,
  setExitCode: (code: number) => void,
): Command {
  const program = new Command('orrery')
    .description('Train and run research models on your own files.')
    .version(manifest.version)
    .exitOverride();
  program
    .command('models [name]')
    .description("list the installed models, or one model's options")
    .option('--layers', "list the layers that can be stacked, or one layer's options")
    .option('--training', 'list the settings of the training loop')
    .option('--json', 'print the result as JSON')
    .action(async (name: string | undefined, _: unknown, command: Command) => {
      modelsCommand(await context(), name, command.opts());
    });
  addTargetFlags(addDataFlags(program.command('inspect')))
    .addOption(new Option('--kind <kind>', 'what a table is read as').choices(kinds))
    .description('show what is read from a file, and how')
    .action(async (_: unknown, command: Command) =>
      inspectCommand(await context(), command.opts()),
    );
  addLinkFlags(addTrainFlags(program.command('train')))
    .description('train a model and save it')
    .action(async (flags: TrainFlags) => {
      setExitCode(await trainCommand(await context(), flags));
    });
  addLinkFlags(addSavedModelFlags(program.command('evaluate <run>')))
    .option('--from <time>', 'interactions before this time only fill the memory', Number)
    .description('score a saved model on data with targets')
    .action(async (run: string, _: unknown, command: Command) =>
      evaluateCommand(await context(), run, command.opts()),
    );
  addSavedModelFlags(program.command('predict <run>'))
    .requiredOption('--out <file>', 'the CSV to write')
    .option('--embeddings <file>', "a second CSV, with each row's place in the latent space")
    .description("write a saved model's predictions, one line for each input row")
    .action(async (run: string, _: unknown, command: Command) =>
      predictCommand(await context(), run, command.opts()),
    );
  return program;
}

/** Runs the `orrery` command on its arguments, and returns the exit code. */
export async function main(args: readonly string[], options: MainOptions = {}): Promise<number> {
  const display = new ProgressDisplay();
  async function context(): Promise<Context> {
    const registry: Registry = createRegistry();
    for (const plugin of options.plugins ?? (await discoverPlugins(process.cwd())))
      registry.use(plugin);
    return { registry, display };
  }
  let exitCode = 0;
  try {
    await createProgram(context, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USER_MISTAKE;
    if (!(error instanceof OrreryError)) throw error;
    display.note(`error: ${error.message}`);
    return USER_MISTAKE;
  }
}
