const TURN_MILLISECONDS = 40;

let turnStarted = 0;

/**
 * Lets a long computation share its thread, so that signals, messages and drawing get through:
 * `if (pacer.isDue()) await pacer.pause();`
 */
export const pacer = {
  /** Whether the thread has been held for a while since the last pause. */
  isDue(): boolean {
    return performance.now() - turnStarted > TURN_MILLISECONDS;
  },

  /** Resolves after the event loop has had a turn. */
  async pause(): Promise<void> {
    const host = globalThis as { setImmediate?: (callback: () => void) => unknown };
    await new Promise<void>((resolve) => (host.setImmediate ?? setTimeout)(resolve));
    turnStarted = performance.now();
  },
};
