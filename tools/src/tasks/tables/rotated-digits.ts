import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Rng } from '@orrery-ml/core';
import { encode } from 'fast-png';
import { mnistFolder } from '../../mnist.js';
import { range } from '../../statistics.js';
import type { Row, Values } from './forecast.js';

export const SIDE = 28;
export const ANGLES = 16;
const [DIGITS, HELD_OUT_DIGITS, WITHHELD_ANGLES] = [400, 80, 4];
/** The headers of IDX files of labels and of images. */
const [LABELS_START, IMAGES_START] = [8, 16];

/** About the centre, with bilinear interpolation, and scaled to [0, 1]. */
function rotated(image: Uint8Array, angle: number): number[] {
  const [cos, sin, centre] = [Math.cos(angle), Math.sin(angle), (SIDE - 1) / 2];
  const pixel = (row: number, column: number): number =>
    Math.min(row, column) < 0 || Math.max(row, column) >= SIDE
      ? 0
      : image[row * SIDE + column] / 255;
  return range(SIDE * SIDE).map((at) => {
    const [down, across] = [Math.floor(at / SIDE) - centre, (at % SIDE) - centre];
    const [y, x] = [centre + cos * down + sin * across, centre + cos * across - sin * down];
    const [top, left] = [Math.floor(y), Math.floor(x)];
    const along = (row: number): number =>
      (left + 1 - x) * pixel(row, left) + (x - left) * pixel(row, left + 1);
    return Math.min(1, (top + 1 - y) * along(top) + (y - top) * along(top + 1));
  });
}

/** 400 threes at 16 angles. 80 of them withhold four neighbouring angles to validate, and 80 to test. */
export function rotatedThrees(): Record<'train' | 'validation' | 'test', Row[]> {
  const labels = readFileSync(join(mnistFolder(), 'train-labels-idx1-ubyte')).subarray(
    LABELS_START,
  );
  const images = readFileSync(join(mnistFolder(), 'train-images-idx3-ubyte')).subarray(
    IMAGES_START,
  );
  const rng = new Rng('withheld angles');
  const parts = { train: [] as Row[], validation: [] as Row[], test: [] as Row[] };
  const threes = [...labels.keys()].filter((i) => labels[i] === 3).slice(0, DIGITS);
  threes.forEach((index, id) => {
    const part = [parts.test, parts.validation].at(Math.floor(id / HELD_OUT_DIGITS));
    const first = rng.integer(ANGLES - WITHHELD_ANGLES + 1);
    for (const angle of range(ANGLES)) {
      const y = rotated(images.subarray(index * SIDE * SIDE), (2 * Math.PI * angle) / ANGLES);
      (part && angle >= first && angle < first + WITHHELD_ANGLES ? part : parts.train).push({
        id,
        angle,
        y,
      });
    }
  });
  return parts;
}

/** Lines of images as a grey PNG, dark on white. */
export function picture(lines: readonly (readonly Values[])[]): Uint8Array {
  const [width, height] = [SIDE * lines[0].length, SIDE * lines.length];
  const data = new Uint8Array(width * height).map((_, at) => {
    const [y, x] = [Math.floor(at / width), at % width];
    const value = lines[Math.floor(y / SIDE)][Math.floor(x / SIDE)][(y % SIDE) * SIDE + (x % SIDE)];
    return Math.round(255 * (1 - Number(value)));
  });
  return encode({ width, height, data, channels: 1 });
}
