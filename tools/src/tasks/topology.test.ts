import { expect, it } from 'vitest';
import { range } from '../statistics.js';
import { majorityShare, topologyTasks } from './topology.js';

it.each([
  ['graph', 0.26],
  ['dag', 0.66],
  ['grid', 0.21],
])('should give the %s task a majority class of about %f', (name, share) => {
  expect(Math.abs(majorityShare(topologyTasks[name](400), range(400)) - share)).toBeLessThan(0.035);
});

it('should ask each step for the next colour, and for none after the last', () => {
  const { items, schema, targets } = topologyTasks.sequence(20);
  const [{ levels }] = schema.steps.categorical;
  for (const item of items) {
    let next = 'none';
    for (const t of range(64).reverse()) {
      const shown = levels[item.features.categorical[t]];
      if (shown !== 'none') next = shown;
      expect(targets[0].classes[item.targets[t]]).toBe(next);
    }
  }
});
