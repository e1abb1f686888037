import * as cli from '@orrery-ml/cli';
import { workspacePlugins } from './workspace.js';

/** The command line, with every plugin of the repository. */
export async function main(args: string[]): Promise<number> {
  return cli.main(args, { plugins: await workspacePlugins() });
}
