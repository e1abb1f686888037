import { describe, expect, it } from 'vitest';
import { blobScores, nearestImageAccuracy } from './event-baselines.js';
import { movingDots } from './moving-dot.js';
import { shapesToDetect, shapesToTrack } from './moving-shapes.js';

describe('the moving dot', () => {
  it('should move the way that its label says', () => {
    const { items, targets } = movingDots(8, 'test');
    for (const { events, targets: label } of items) {
      // The mean sine of the step over about 40 ms, round the sensor.
      const [across, down] = [events.x, events.y].map((places) =>
        Math.round(
          (1.5 *
            places
              .subarray(100)
              .reduce((sum, place, i) => sum + Math.sin(((place - places[i]) * Math.PI) / 8), 0)) /
            1000,
        ),
      );
      const ways = { left: '-1,0', right: '1,0', up: '0,-1', down: '0,1' };
      expect([across, down].join()).toBe(ways[targets[0].classes[label[0]]]);
    }
  });

  it('should be its own nearest image', () => {
    const data = movingDots(8, 'test');
    expect(nearestImageAccuracy(data, data)).toBe(1);
  });
});

describe('the moving shapes', () => {
  it('should fire around the point to track', async () => {
    expect((await blobScores(shapesToTrack(3, 'test'))).within10).toBeGreaterThan(0.9);
  });

  it('should keep their boxes on the sensor', () => {
    const boxes = shapesToDetect(4, 'test').items.flatMap(({ labels }) =>
      labels.flatMap(({ sightings }) => sightings),
    );
    expect(Math.min(...boxes.flatMap(({ x, y }) => [x, y]))).toBeGreaterThanOrEqual(0);
    expect(
      Math.max(...boxes.flatMap((box) => [box.x + box.width, box.y + box.height])),
    ).toBeLessThanOrEqual(64);
  });
});
