import { Module, tf } from '@orrery-ml/core';
import type { FeatureSchema, GraphBatch, GraphTransform } from '@orrery-ml/core';
import type { Pass, Rng, Tensor2D } from '@orrery-ml/core';
import { FeatureEncoder, laplacianModes, Linear, randomWalkEncoding } from '@orrery-ml/nn';
import type { Settings } from './options.js';

/** An absolute encoding of the nodes. */
interface Encoding {
  readonly transform: GraphTransform;
  /** `[N, size]` */
  rows(batch: GraphBatch, pass: Pass): Float32Array;
}

function randomWalk(size: number): Encoding {
  const transform = randomWalkEncoding(size);
  return { transform, rows: (batch) => batch.derive(transform).returns };
}

/** Eigenvectors 2 to size + 1. In training each column's sign is drawn anew for each batch. */
function laplacian(size: number): Encoding {
  const transform = laplacianModes({ count: size + 1, normalized: true });
  return {
    transform,
    rows(batch, { training, rng }) {
      const { vectors } = batch.derive(transform);
      const rows = new Float32Array(batch.nodeCount * size);
      for (let mode = 0; mode < size; mode++) {
        const sign = training && rng.integer(2) === 1 ? -1 : 1;
        for (let node = 0; node < batch.nodeCount; node++) {
          rows[node * size + mode] = sign * vectors[node * (size + 1) + mode + 1];
        }
      }
      return rows;
    },
  };
}

export function encodingOf({ encoding, encodingSize }: Settings): Encoding | undefined {
  if (encodingSize === undefined) return undefined;
  return encoding === 'laplacian' ? laplacian(encodingSize) : randomWalk(encodingSize);
}

/** The nodes' features as vectors, plus a linear map of their absolute encoding. */
export class SatEncoder extends Module {
  readonly features: FeatureEncoder;
  readonly positions: Linear | undefined;
  readonly #encoding: Encoding | undefined;

  constructor(settings: Settings, schema: FeatureSchema, rng: Rng) {
    super();
    const { width, encodingSize } = settings;
    this.features = new FeatureEncoder({ schema, width }, rng);
    this.#encoding = encodingOf(settings);
    if (encodingSize) this.positions = new Linear({ inputs: encodingSize, outputs: width }, rng);
  }

  /** @returns `[N, width]` */
  forward(batch: GraphBatch, pass: Pass): Tensor2D {
    return tf.tidy(() => {
      const x = this.features.forward(batch.nodeFeatures, batch.nodeCount);
      if (!this.#encoding || !this.positions) return x;
      const [size] = this.positions.weight.shape;
      const rows = tf.tensor2d(this.#encoding.rows(batch, pass), [batch.nodeCount, size]);
      return tf.add(x, this.positions.forward(rows));
    });
  }
}
