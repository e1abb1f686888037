import * as cli from '@orrery-ml/cli';
import { program, workspacePlugins } from './workspace.js';

/** The command line, with every plugin of the repository. */
export async function main(args: string[]): Promise<number> {
  return cli.main(args, {
    plugins: await workspacePlugins(),
    program,
    queue: () => import('@orrery-ml/queue'),
  });
}
