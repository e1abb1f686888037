import { checkPositiveIntegers, Module, OrreryError, parameter } from '@orrery-ml/core';
import type { FeatureSchema, Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { sparseProduct } from '../ops/sparse.js';

/** The settings of anything that turns features into vectors. */
export interface EncoderOptions {
  /** The columns to encode. */
  readonly schema: FeatureSchema;
  /** The width of the vectors. */
  readonly width: number;
  /** The standard deviation that embeddings start with. @defaultValue 1 */
  readonly deviation?: number;
}

/** One learned vector for each level of each categorical column. A row gets the sum of its own. */
export class Embeddings extends Module {
  /** `[levels of all columns, width]` */
  readonly table: Parameter;
  readonly #sizes: Int32Array;

  constructor({ schema, width, deviation = 1 }: EncoderOptions, rng: Rng) {
    super();
    checkPositiveIntegers('Embeddings', {
      width,
      'the number of categorical columns': schema.categorical.length,
    });
    this.#sizes = Int32Array.from(schema.categorical, ({ levels }) => levels.length);
    const levels = this.#sizes.reduce((sum, size) => sum + size);
    this.table = parameter([Math.max(levels, 1), width], () => rng.normal(0, deviation));
  }

  /** Codes `[rows, columns]` to `[rows, width]`. The code -1 adds nothing. */
  forward(codes: Int32Array): Tensor2D {
    const sizes = this.#sizes;
    const indices = new Int32Array(codes.length);
    let weights: Float32Array | undefined;
    for (let column = 0, start = 0; column < sizes.length; start += sizes[column++]) {
      for (let at = column; at < codes.length; at += sizes.length) {
        const code = codes[at];
        if (code >= sizes[column]) {
          throw new OrreryError(
            'data',
            `Embeddings: column ${column} has ${sizes[column]} levels, so it cannot hold code ${code}.`,
          );
        }
        if (code >= 0) indices[at] = start + code;
        else (weights ??= new Float32Array(codes.length).fill(1))[at] = 0;
      }
    }
    const rows = codes.length / sizes.length;
    const pattern = { rows, columns: this.table.shape[0], perRow: sizes.length, indices };
    return sparseProduct(pattern, this.table as Tensor2D, { weights });
  }
}
