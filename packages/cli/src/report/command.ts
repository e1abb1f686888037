import { withoutPasswords } from '../terminal.js';
import type { Report } from './document.js';

/** The arguments less these flags, and less the values of the `valued` ones. */
export function withoutFlags(
  args: readonly string[],
  valued: readonly string[],
  bare: readonly string[],
): string[] {
  return args.filter(
    (arg, i) =>
      !bare.includes(arg) && !valued.includes(arg.split('=')[0]) && !valued.includes(args[i - 1]),
  );
}

const quoted = (arg: string): string =>
  /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", "'\\''")}'`;

/** Ends a report with its command, for a POSIX shell. */
export function withCommand(report: Report, args: readonly string[]): Report {
  const text = ['orrery', ...args.map(withoutPasswords).map(quoted)].join(' ');
  const section = {
    title: 'The command that repeats it',
    blocks: [{ type: 'code', text } as const],
  };
  return { ...report, sections: [...report.sections, section] };
}
