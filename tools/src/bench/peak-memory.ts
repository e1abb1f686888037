import { readFileSync } from 'node:fs';

/** The most memory that this process has had resident, in bytes. */
export function peakMemory(): number {
  // On Linux a child's maxRSS starts at its parent's size, so there the kernel's own mark is read.
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
