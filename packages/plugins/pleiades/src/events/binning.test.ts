import { Rng, tf } from '@orrery-ml/core';
import { describe, expect, it } from 'vitest';
import { randomEvents, range, recordingOf, someOf } from '../events.fixture.js';
import { augment } from './augment.js';
import { binEvents, BINNINGS, EventBinner } from './binning.js';

const sensor = { width: 12, height: 9 };

describe('binEvents', () => {
  const one = { times: [2500], x: [1], y: [0], polarity: [1], start: 0, end: 20_000 };
  const halving = { sensor: { width: 4, height: 1 }, frameSize: [1, 2] };

  it.each([
    ['count', [0, 1, 0, 0, 0, 0, 0, 0]],
    ['volume', [0, 0.375, 0, 0.375, 0, 0.125, 0, 0.125]],
    ['causal-volume', [0, 0.125, 0, 0.125, 0, 0, 0, 0]],
  ])('should share out one event by %s, as worked by hand', (binning, expected) => {
    expect(binEvents(one, { ...halving, binning })).toBeNear(expected);
  });

  it.each(['count', 'volume'])('should sum to the number of events by %s', (binning) => {
    const events = randomEvents(500, 50_000, sensor);
    for (const frameSize of [undefined, [4, 5]])
      expect(tf.sum(binEvents(events, { sensor, binning, frameSize }))).toBeNear(500);
  });

  it('should tell microseconds apart long after float32 cannot', () => {
    const start = 1.7e15;
    const late = { times: [9999, 10_000].map((time) => start + time), start };
    const events = { ...late, x: [0, 0], y: [0, 0], polarity: [0, 0] };
    expect(binEvents(events, { sensor: { width: 1, height: 1 } })).toBeNear([1, 0, 1, 0]);
  });
});

describe('EventBinner', () => {
  it.each(BINNINGS)(
    'should give the same frames by %s in any chunks, empty ones too',
    (binning) => {
      const events = { ...randomEvents(200, 30_000, sensor), end: 70_000 };
      const options = { sensor, binning, frameSize: [5, 7] };
      const binner = new EventBinner(options);
      const cuts = [0, 0, 1, 77, 200];
      const frames = range(4).flatMap((i) =>
        binner.push({ ...someOf(events, cuts[i], cuts[i + 1]), start: 0 }),
      );
      frames.push(...binner.push({ ...someOf(events, 0, 0), end: 70_000 }));
      expect(frames).toBeNear(binEvents(events, options), 0);
    },
  );

  it('should refuse events for a closed bin or off the sensor, and go on', () => {
    const binner = new EventBinner({ sensor });
    const at = (time, x = 0) => ({ times: [time], x: [x], y: [0], polarity: [1] });
    binner.push(at(0));
    expect(binner.push(at(15_000))).toHaveLength(1);
    expect(() => binner.push(at(9999))).toThrow(/closed bin/);
    expect(() => binner.push(at(50_000, 12))).toThrow(/no pixel/);
    expect(binner.push({ ...at(10_000), end: 20_000 })[0][1]).toBe(2);
  });
});

describe('augment', () => {
  const square = { width: 40, height: 40 };
  const span = { from: 0, to: 10, frameLength: 10_000 };
  const dot = { times: [99_000], x: [27], y: [14], polarity: [1], start: 0, end: 100_000 };
  const boxes = [{ time: 100_000, x: 25.5, y: 13.5, width: 4, height: 2 }];
  const variants = (recording, options) =>
    range(200).map((seed) => augment(recording, span, options, square, new Rng(seed)));

  it('should move labels with their events', () => {
    const options = { rotation: 30, shift: 0.1, scale: 1.2, flip: 'both' };
    for (const { events, labels } of variants(recordingOf({ ...dot, boxes }, square), options)) {
      const [{ x, y, width, height }] = labels[0].sightings;
      expect([x + width / 2, y + height / 2].map(Math.floor)).toEqual([events.x[0], events.y[0]]);
    }
  });

  it.each([
    [{ flip: 'horizontal' }, [12, 27, 14, 14]],
    [{ flip: 'vertical' }, [27, 27, 14, 25]],
    [{ shift: 0.1 }, [23, 31, 10, 18]],
    [{ scale: 1.5 }, [25, 31, 11, 16]],
    [{ rotation: 10 }, [26, 28, 13, 15]],
  ])('should reach as far as %j allows', (options, expected) => {
    const moved = variants(recordingOf(dot, square), options);
    const extremes = ['x', 'y'].flatMap((axis) => {
      const places = moved.map(({ events }) => events[axis][0]);
      return [Math.min(...places), Math.max(...places)];
    });
    expect(extremes).toEqual(expected);
  });

  it('should blank a prefix within the first half of some clips', () => {
    const recording = recordingOf(randomEvents(300, 100_000, square), square);
    const firsts = variants(recording, { prefixMask: 0.5 }).map(({ events }) =>
      Math.floor(events.times[0] / span.frameLength),
    );
    expect([...new Set(firsts)].sort()).toEqual(range(5));
    expect(firsts.filter((frame) => frame > 0).length / 200).toBeNear(0.4, 0.07);
  });
});
