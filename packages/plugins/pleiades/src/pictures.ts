import { tf, type Chart, type Picture } from '@orrery-ml/core';
import type { PleiadesBlock } from './layers/block.js';

const SHOWN_CHANNELS = 6;

/** For each block, the temporal kernels from its first input to its first outputs. */
export function kernelPictures(blocks: readonly PleiadesBlock[]): Picture[] {
  const panels = blocks.map(({ temporal }, i): Chart => {
    const { taps, coefficients } = temporal;
    const kernel = tf.tidy(() => temporal.kernel().dataSync()); // [taps, …, outputs]
    const values = [];
    for (let output = 0; output < Math.min(coefficients.shape[3] ?? 0, SHOWN_CHANNELS); output++) {
      for (let tap = 0; tap < taps; tap++) {
        const y = kernel[tap * (kernel.length / taps) + output];
        values.push({ x: taps - 1 - tap, y, series: String(output + 1) });
      }
    }
    const axes = { x: 'frames ago', y: 'weight', series: 'channel' };
    return { type: 'lines', title: `block ${i + 1}`, ...axes, values };
  });
  const caption = 'The weight that the first channels of each block give the frames in its window.';
  return [{ title: 'Temporal kernels', caption, panels }];
}
