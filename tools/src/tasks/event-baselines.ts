// What can be had from events without learning.
import { createRegistry, defineModel, eventsBefore, frameCount, Module, tf } from '@orrery-ml/core';
import type { EventBatch, EventDataset, EventNetwork, EventSignature } from '@orrery-ml/core';
import type { Locator, Recording, Sensor, Tensor2D } from '@orrery-ml/core';
import { fit, type Metrics } from '@orrery-ml/train';
import { z } from 'zod';
import { mean, range } from '../statistics.js';

function countImage({ events }: Recording, sensor: Sensor, from: number, to: number): Float32Array {
  const image = new Float32Array(sensor.width * sensor.height);
  for (let i = eventsBefore(events, from); i < events.times.length && events.times[i] < to; i++)
    image[events.y[i] * sensor.width + events.x[i]]++;
  return image;
}

/** The accuracy of the nearest training recording, by the angle between images of event counts. */
export function nearestImageAccuracy(train: EventDataset, test: EventDataset): number {
  const [known, asked] = [train, test].map(({ items, targets }) =>
    items.map((item) => {
      const image = countImage(item, train.sensor, item.start, item.end);
      const norm = Math.hypot(...image);
      return {
        image: image.map((count) => count / norm),
        label: targets[0].classes?.[item.targets[0]],
      };
    }),
  );
  return mean(
    asked.map(({ image, label }) => {
      const likeness = known.map((other) =>
        image.reduce((sum, v, i) => sum + v * other.image[i], 0),
      );
      return Number(known[likeness.indexOf(Math.max(...likeness))].label === label);
    }),
  );
}

type Pixel = readonly [x: number, y: number];

const FRAME = 10_000;
const RECENT = 2 * FRAME;
/** Pixels this near each other belong to one blob. */
const REACH = 4;

const areWithin = (a: Pixel, b: Pixel, reach: number): boolean =>
  Math.abs(a[0] - b[0]) <= reach && Math.abs(a[1] - b[1]) <= reach;

/** The pixels that fired, and that have two neighbours that did. */
function busyPixels(image: Float32Array, { width }: Sensor): Pixel[] {
  const fired = range(image.length)
    .filter((at) => image[at] > 0)
    .map((at): Pixel => [at % width, Math.floor(at / width)]);
  return fired.filter((pixel) => fired.filter((other) => areWithin(pixel, other, 1)).length > 2);
}

function blobsOf(pixels: readonly Pixel[]): Pixel[][] {
  const left = new Set(pixels);
  const blobs: Pixel[][] = [];
  for (const seed of pixels) {
    if (!left.delete(seed)) continue;
    const blob = [seed];
    for (const pixel of blob)
      for (const other of left)
        if (areWithin(pixel, other, REACH) && left.delete(other)) blob.push(other);
    blobs.push(blob);
  }
  return blobs;
}

function boxAround(pixels: readonly Pixel[]): Record<'x' | 'y' | 'width' | 'height', number> {
  const [xs, ys] = [0, 1].map((axis) => pixels.map((pixel) => pixel[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
}

/** Finds the middle of all busy pixels, or a box round each blob of them, for every class alike. */
class BlobFinder extends Module implements EventNetwork {
  readonly frameLength = FRAME;
  readonly locator: Locator = { locate: (row) => this.#locate(row), loss: () => tf.scalar(0) };

  constructor(private readonly signature: EventSignature) {
    super();
  }

  forward({ recordings }: EventBatch): Tensor2D {
    const images = recordings.flatMap((recording) =>
      range(frameCount(recording, FRAME)).map((frame) => {
        const end = recording.start + (frame + 1) * FRAME;
        return countImage(recording, this.signature.sensor, end - RECENT, end);
      }),
    );
    return tf.tidy(() => tf.stack(images.map((image) => tf.tensor1d(image))) as Tensor2D);
  }

  #locate(image: Float32Array): ReturnType<Locator['locate']> {
    const { sensor, level, outputs } = this.signature;
    const pixels = busyPixels(image, sensor);
    if (level === 'point') {
      const box = pixels.length > 0 ? boxAround(pixels) : { x: 0, y: 0, ...sensor };
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      return [{ x, y, width: 0, height: 0, classIndex: 0, score: 1 }];
    }
    return blobsOf(pixels).flatMap((blob) => {
      const box = { ...boxAround(blob), score: blob.length / image.length };
      return range(outputs).map((classIndex) => ({ ...box, classIndex }));
    });
  }
}

const blobModel = defineModel({
  name: 'blobs',
  description: 'Boxes round the pixels that fired in the last 20 ms.',
  data: ['events'],
  tasks: ['regression'],
  levels: ['point', 'boxes'],
  options: z.object({}),
  build: (_options, signature) => new BlobFinder(signature),
});

/** The scores of a blob finder. It has no weights, and goes through `fit` only to be scored alike. */
export async function blobScores(data: EventDataset): Promise<Metrics> {
  const registry = createRegistry().use({ name: 'blobs', apiVersion: 1, models: [blobModel] });
  const split = { train: [0], validation: [], test: [] };
  const { model } = await fit(registry, { model: 'blobs', data, split, training: { epochs: 1 } });
  return model.evaluate(data);
}
