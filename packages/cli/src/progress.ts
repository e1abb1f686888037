import type { Progress } from '@orrery-ml/core';
import type { ProgressEvent } from '@orrery-ml/train';
import {
  formatDuration,
  formatMetrics,
  formatNumber,
  harmless,
  withoutPasswords,
} from './terminal.js';

const BAR_WIDTH = 20;
/** Milliseconds between updates: on a terminal, and in a log. */
const REDRAW = { live: 100, logged: 2000 };

/** Notes and a progress bar with the time left, on standard error. */
export class ProgressDisplay {
  readonly #isLive = process.stderr.isTTY;
  #stage = { name: '', startedAt: 0, startedFrom: 0 };
  #drawnAt = -Infinity;
  #validation = '';

  note(message: string): void {
    this.clear();
    process.stderr.write(`${harmless(withoutPasswords(message))}\n`);
  }

  clear(): void {
    if (this.#isLive) process.stderr.write('\r\x1b[K');
  }

  readonly onReading = ({ done, total }: Progress): void => {
    this.#draw('Reading', done / total, () => `${done}/${total}`);
  };

  readonly onEvent = (event: ProgressEvent): void => {
    if (event.type === 'note') this.note(event.message);
    if (event.type === 'prepare')
      this.#draw('Preparing', event.done / event.total, () => `${event.done}/${event.total}`);
    if (event.type === 'epoch' && event.validation)
      this.#validation = `  validation ${formatMetrics(event.validation)}`;
    if (event.type === 'step') {
      const { epoch, epochs, step, steps, loss } = event;
      const share = (epoch - 1 + step / steps) / epochs;
      this.#draw(
        'Training',
        share,
        () => `epoch ${epoch}/${epochs}  loss ${formatNumber(loss)}${this.#validation}`,
      );
    }
  };

  #draw(name: string, share: number, detail: () => string): void {
    const now = performance.now();
    if (name !== this.#stage.name) {
      this.#stage = { name, startedAt: now, startedFrom: share };
      this.#drawnAt = now;
    }
    const isLast = name === 'Training' && share === 1;
    if (!isLast && now - this.#drawnAt < (this.#isLive ? REDRAW.live : REDRAW.logged)) return;
    this.#drawnAt = now;
    const { startedAt, startedFrom } = this.#stage;
    const secondsLeft =
      share > startedFrom ? (((now - startedAt) / 1000) * (1 - share)) / (share - startedFrom) : 0;
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const line = `${name} [${bar}] ${formatDuration(secondsLeft)} left  ${detail()}`;
    process.stderr.write(
      this.#isLive ? `\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`,
    );
  }
}
