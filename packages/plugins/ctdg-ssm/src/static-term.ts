import { Module, parameter, tf, type Parameter, type Rng, type Tensor2D } from '@orrery-ml/core';
import { dense, sparseProduct } from '@orrery-ml/nn';

/** The static embeddings of the training nodes: these vectors `[nodeCount, staticWidth]`, or else one-hot. */
export interface Statics {
  readonly nodeCount: number;
  readonly vectors: Parameter | undefined;
}

/** Rows of a table, and zeros for the nodes that it lacks. */
function lookUp(table: Parameter, nodes: readonly number[]): Tensor2D {
  const [columns] = table.shape;
  const isKnown = (node: number): boolean => node >= 0 && node < columns;
  return sparseProduct(
    {
      rows: nodes.length,
      columns,
      indices: new Int32Array(nodes.map((node) => (isKnown(node) ? node : 0))),
    },
    table as Tensor2D,
    { weights: new Float32Array(nodes.map((node) => Number(isKnown(node)))) },
  );
}

/** What [static(u), static(v)] adds to a linear map. A one-hot vector is never formed. */
export class StaticTerm extends Module {
  readonly own: Parameter; // [nodeCount or staticWidth, outputs]
  readonly other: Parameter;
  readonly #vectors: Parameter | undefined;

  constructor({ nodeCount, vectors }: Statics, outputs: number, rng: Rng) {
    super();
    const inputs = vectors?.shape[1] ?? nodeCount;
    const bound = 1 / Math.sqrt(2 * inputs);
    this.own = parameter([inputs, outputs], () => rng.uniform(-bound, bound));
    this.other = parameter([inputs, outputs], () => rng.uniform(-bound, bound));
    this.#vectors = vectors;
  }

  /** `[pairs, outputs]` */
  forward(own: readonly number[], other: readonly number[]): Tensor2D {
    const term = (weight: Parameter, nodes: readonly number[]): Tensor2D =>
      this.#vectors ? dense(lookUp(this.#vectors, nodes), weight) : lookUp(weight, nodes);
    return tf.tidy(() => tf.add(term(this.own, own), term(this.other, other)));
  }
}
