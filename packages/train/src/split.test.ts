import { Rng } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { divide } from './split.js';
import { range } from './toy.fixture.js';

const units = { source: 'data', rows: range(100), rowCount: 100 };
const split = (spec, changes, seed = 0) =>
  divide({ ...units, ...changes }, spec, new Rng(seed), true);
const partsOf = ({ train, validation, test }) => [train, validation, test];

describe('splits', () => {
  it('should cut 80 : 10 : 10 at random, by the seed', () => {
    expect(partsOf(split('random')).map((part) => part.length)).toEqual([80, 10, 10]);
    expect(new Set(partsOf(split('random')).flat()).size).toBe(100);
    expect(split('random', {}, 1).test).not.toEqual(split('random').test);
  });

  it.each([
    [1, [1, 0, 0]],
    [2, [2, 0, 0]],
    [3, [1, 1, 1]],
    [9, [7, 1, 1]],
  ])('should cut %i rows into %j', (count, sizes) => {
    expect(partsOf(split('random', { rows: range(count) })).map((part) => part.length)).toEqual(
      sizes,
    );
  });

  it('should give each part its share of a rare class, by default', () => {
    const parts = partsOf(
      split(undefined, { strata: () => range(100).map((i) => String(i < 10)) }),
    );
    expect(parts.map((part) => part.filter((unit) => unit < 10).length)).toEqual([8, 1, 1]);
  });

  it('should keep each scaffold in one part, with the commonest in training', () => {
    const keys = range(100).map((i) => String(i < 50 ? 'common' : i >> 1));
    const parts = partsOf(split('scaffold', { scaffolds: () => keys })).map(
      (part) => new Set(part.map((i) => keys[i])),
    );
    expect(parts.map((part) => part.size)).toEqual([16, 5, 5]);
    expect(parts[0].has('common')).toBe(true);
  });

  it('should count rows from before any was skipped, and choose among folds', () => {
    const splits = [
      { train: [0], validation: [], test: [] },
      { train: [0, 1], validation: [2], test: [3] },
    ];
    expect(partsOf(split('given:1', { rows: [0, 2, 3], splits }))).toEqual([[0], [1], [2]]);
    expect(split(undefined, { splits }).train).toEqual([0]);
    expect(() => split('given:2', { splits })).toThrow(/a fold from 0 to 1/);
  });

  it.each([
    [{ train: [1], validation: [], test: [1] }, /row 1 is in "train" and again in "test"/],
    [{ train: [100], validation: [], test: [] }, /rows run from 0 to 99/],
    [{ train: [], validation: [1], test: [] }, /no rows to train on/],
    ['scaffold', /needs molecules/],
    ['randon', /Did you mean "random"/],
  ])('should refuse %j', (spec, message) => {
    expect(() => split(spec)).toThrow(message);
  });
});
