import { Module, parameter, tf } from '@orrery-ml/core';
import type { Features, FeatureSchema, Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { gatherRows } from '../ops/sparse.js';
import { Embeddings, type EncoderOptions } from './embeddings.js';
import { Linear } from './linear.js';

/** Whether the schema has any column. */
export function hasFeatures(schema: FeatureSchema): boolean {
  return schema.categorical.length + schema.real.length > 0;
}

/**
 * Node or edge features as vectors: embeddings of the categorical columns, plus a linear map of
 * the real ones. With no columns at all, every row gets one learned vector.
 */
export class FeatureEncoder extends Module {
  /** For the categorical columns, if there are any. */
  readonly embeddings: Embeddings | undefined;
  /** For the real columns, if there are any. */
  readonly linear: Linear | undefined;
  /** `[1, width]`, if there are no columns. */
  readonly constant: Parameter | undefined;

  constructor(options: EncoderOptions, rng: Rng) {
    super();
    const { schema, width, deviation = 1 } = options;
    if (schema.categorical.length > 0) this.embeddings = new Embeddings(options, rng);
    if (schema.real.length > 0)
      this.linear = new Linear({ inputs: schema.real.length, outputs: width }, rng);
    if (!hasFeatures(schema)) this.constant = parameter([1, width], () => rng.normal(0, deviation));
  }

  /** A vector for each row: `[rows, width]` */
  forward({ categorical, real }: Features, rows: number): Tensor2D {
    return tf.tidy(() => {
      const embedded = this.embeddings?.forward(categorical);
      const mapped = this.linear?.forward(tf.tensor2d(real, [rows, this.linear.weight.shape[0]]));
      if (embedded && mapped) return tf.add<Tensor2D>(embedded, mapped);
      return embedded ?? mapped ?? gatherRows(this.constant as Tensor2D, new Int32Array(rows));
    });
  }
}

/** The width of {@link oneHotFeatures}. */
export function oneHotWidth(schema: FeatureSchema): number {
  return schema.categorical.reduce(
    (width, { levels }) => width + levels.length,
    schema.real.length,
  );
}

/** The features with nothing learned: the real columns, then each categorical one as one-hot. */
export function oneHotFeatures(
  schema: FeatureSchema,
  { categorical, real }: Features,
  rows: number,
): Tensor2D {
  const width = oneHotWidth(schema);
  const [reals, columns] = [schema.real.length, schema.categorical.length];
  const values = new Float32Array(rows * width);
  for (let row = 0; row < rows; row++) {
    let at = row * width;
    for (let j = 0; j < reals; j++) values[at++] = real[row * reals + j];
    for (let column = 0; column < columns; column++) {
      const code = categorical[row * columns + column];
      if (code >= 0) values[at + code] = 1;
      at += schema.categorical[column].levels.length;
    }
  }
  return tf.tensor2d(values, [rows, width]);
}
