import { OrreryError } from '@orrery-ml/core';

/** Gives a tool the command line's manners: a mistake is one message, and exit code 2. */
export function script(
  body: (args: string[]) => Promise<number>,
): (args: string[]) => Promise<number> {
  return async (args) => {
    try {
      return await body(args);
    } catch (error) {
      const isBadFlag =
        error instanceof TypeError &&
        'code' in error &&
        String(error.code).startsWith('ERR_PARSE_ARGS');
      if (!(error instanceof OrreryError || isBadFlag)) throw error;
      console.error(`error: ${error.message}`);
      return 2;
    }
  };
}
