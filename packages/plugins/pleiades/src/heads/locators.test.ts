import { gradientError, parameter, Rng, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { boxLocator } from './box-locator.js';
import { Cells } from './heat.js';
import { pointLocator } from './point-locator.js';

const cells = new Cells({ height: 2, width: 3 }, { width: 30, height: 8 });
const labelOf = (...sightings) => ({ time: 0, sightings });
const atHalf = 0.25 * Math.LN2; // the focal loss of any cell at p = 1/2

function slopeError(locator, width, labels) {
  const rng = new Rng(0);
  const outputs = parameter([labels.length, width], () => rng.normal());
  return gradientError(() => locator.loss(outputs, labels), [outputs], 80);
}

describe('the locator of a point', () => {
  const locator = pointLocator(cells);
  const point = { x: 25.5, y: 5 }; // in the last cell, at offsets 0.55 and 0.25

  it('should add focal and smooth L1 losses, over the frames that show the point', () => {
    const loss = locator.loss(tf.zeros([3, 18]), [labelOf(point), labelOf(), undefined]);
    expect(loss).toBeNear(6 * atHalf + 0.05 ** 2 / 0.22 + (0.25 - 0.055));
    expect(locator.loss(tf.zeros([1, 18]), [undefined])).toBeNear(0);
    expect(slopeError(locator, 18, [labelOf(point), labelOf({ x: 1, y: 1 })])).toBeLessThan(0.01);
  });

  it('should clamp the heat', () => {
    const row = new Float32Array(18).fill(-50).fill(0, 16);
    const loss = locator.loss(tf.tensor2d(row, [1, 18]), [labelOf({ x: 25, y: 6 })]);
    expect(loss).toBeNear(-((1 - 1e-4) ** 2) * Math.log(1e-4));
  });

  it('should decode the hottest cell with its offsets', () => {
    const row = new Float32Array(18);
    row.set([2, Math.log(3), 0], 12);
    const [{ x, y }] = locator.locate(row);
    expect([x, y]).toBeNear([17.5, 6]);
  });
});

describe('the locator of boxes', () => {
  const locator = boxLocator(cells, 2, 0.3);
  const box = { x: 2, y: 0, width: 20, height: 4, classIndex: 1 };

  it('should spare the cells near a centre, and weigh sizes by a tenth', () => {
    // A box of 2 by 1 cells overlaps itself by 0.7 after a shift of r along both axes.
    const r = 0.122666;
    expect(((2 - r) * (1 - r)) / (4 - (2 - r) * (1 - r))).toBeNear(0.7, 1e-5);
    const spared = (squared) => (1 - Math.exp(-squared / (2 * ((2 * r + 1) / 6) ** 2))) ** 4;
    const heat = atHalf * (6 + 1 + 3 * spared(1) + 2 * spared(2));
    const one = heat + 0.1 * (2 + 1) + 0.2 + 0.5;
    expect(locator.loss(tf.zeros([1, 36]), [labelOf(box)])).toBeNear(one, 1e-6);
    const labels = [labelOf(box), labelOf(), undefined];
    expect(locator.loss(tf.zeros([3, 36]), labels)).toBeNear(one + 12 * atHalf, 1e-6);
    const large = { x: -100, y: -50, width: 210, height: 110, classIndex: 0 };
    expect(slopeError(locator, 36, [labelOf(box, large), labelOf()])).toBeLessThan(0.01);
  });

  it('should report the peaks above the least score, the best first', () => {
    const row = new Float32Array(36).fill(-5);
    row.set([0, -5, 1, 1, 0.5, 0.5], 0); // beside a hotter cell
    row.set([1, 2, 2, 1, 0.2, 0.5], 6);
    const found = locator.locate(row);
    expect(found.map(({ classIndex }) => classIndex)).toEqual([1, 0]);
    expect(['x', 'y', 'width', 'height'].map((key) => found[0][key])).toBeNear([2, 0, 20, 4]);
  });
});
