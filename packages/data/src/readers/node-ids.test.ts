import { Rng } from '@orrery-ml/core';
import { expect, it } from 'vitest';
import { NodeIds } from './node-ids.js';

it('should number ids as a Map does, through several growths', () => {
  const [rng, nodes, numbers] = [new Rng(0), new NodeIds(), new Map()];
  const ids = Array.from({ length: 20_000 }, () => `n${rng.integer(9000)}`);
  const expected = ids.map((id) => numbers.get(id) ?? numbers.set(id, numbers.size).get(id));
  expect(ids.map(nodes.numberOf)).toEqual(expected);
  expect([nodes.find(ids[7]), nodes.find('other')]).toEqual([expected[7], -1]);
});
