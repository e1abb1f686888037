import { tf, type Chart, type Picture } from '@orrery-ml/core';
import type { LsslNetwork } from './network.js';

const SHOWN = { layers: 4, features: 3, points: 256, steps: 16_384 };

/** The kernels of the first features, without the tap at lag 0, which D would dwarf. */
export function kernelPictures({ blocks }: LsslNetwork, steps: number): Picture[] {
  const length = Math.min(Math.max(steps, 2), SHOWN.steps);
  const stride = Math.ceil(length / SHOWN.points);
  const panels = blocks.slice(0, SHOWN.layers).map(({ layer }, i): Chart => {
    const taps = tf.tidy(() => layer.kernel(length).dataSync()); // [length, M, H]
    const values = [];
    for (let feature = 0; feature < Math.min(layer.logStep.size, SHOWN.features); feature++) {
      for (let lag = 1; lag < length; lag += stride) {
        const y = taps[lag * (taps.length / length) + feature];
        values.push({ x: lag, y, series: String(feature + 1) });
      }
    }
    const axes = { x: 'steps ago', y: 'weight', series: 'feature' };
    return { type: 'lines', title: `layer ${i + 1}`, ...axes, values };
  });
  const caption =
    'The weight that the first features give their past inputs. A kernel that dies out soon has a short memory.';
  return [{ title: 'Kernels', caption, panels }];
}
