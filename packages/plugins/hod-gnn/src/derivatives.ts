import { tf, type Tensor2D } from '@orrery-ml/core';
import { concatColumns, sparseProduct } from '@orrery-ml/nn';
import type { Lists } from './layout/layout.js';
import { nestPairs, type PairList } from './layout/pairs.js';
import { nestTriples, type TripleList } from './layout/triples.js';
import { joinCoefficients, type Expansion, type Jet } from './taylor/expansion.js';
import { derivativeScales } from './taylor/monomials.js';
import { factorial } from './taylor/silu-series.js';

/** `[length, F]`, with row i of `x` added to row `places[i]`. */
export function scatterRows(x: Tensor2D, places: Int32Array, length: number): Tensor2D {
  const pattern = { rows: places.length, columns: length, indices: places };
  return sparseProduct(pattern, x, { transpose: true });
}

/**
 * What the base network gives, as tables for the encoders. Columns run over the layer t, the
 * order, the direction and the channel, and hold derivatives over t! (equations 4 and 125).
 */
export class Derivatives {
  /** Layers 1 to T. */
  readonly jets: readonly Jet[];
  /** P_0 to P_T. */
  readonly lists: readonly Lists[];
  readonly expansion: Expansion;
  /** 1 / t!, or 1. */
  readonly layerScales: readonly number[];

  constructor(jets: Jet[], lists: Lists[], expansion: Expansion, overFactorial: boolean) {
    this.jets = jets;
    this.lists = lists;
    this.expansion = expansion;
    this.layerScales = jets.map((_, t) => (overFactorial ? 1 / factorial(t + 1) : 1));
  }

  /** P_T */
  get pairList(): PairList {
    return this.lists[this.jets.length].pairs;
  }

  get tripleList(): TripleList | undefined {
    return this.lists[this.jets.length].triples;
  }

  /** `[N, T · d]` */
  states(): Tensor2D {
    return this.#table(
      this.jets.map(({ value }) => value),
      [1],
    );
  }

  /** For each layer, what `read` makes of its pure coefficients and their list. */
  mapPure(read: (pure: Tensor2D, list: PairList) => Tensor2D): Tensor2D[] {
    return this.jets.flatMap(({ pure }, t) => (pure ? read(pure, this.lists[t + 1].pairs) : []));
  }

  /** `[sources, T · m · J · d]`: a node's own row, or the sum of an edge's rows at its ends. */
  diagonal(): Tensor2D {
    const own = this.lists[0].pairs;
    const { offsets } = own;
    const parts = this.mapPure((pure, list) => {
      const [rows, columns] = [offsets.length - 1, list.nodes.length];
      return sparseProduct({ rows, columns, offsets, indices: nestPairs(own, list) }, pure);
    });
    return this.#table(parts, derivativeScales(this.expansion.pureBasis));
  }

  /** `[P_T, T · m · J · d]` */
  pairs(): Tensor2D {
    const last = this.pairList;
    const parts = this.mapPure((pure, list) =>
      scatterRows(pure, nestPairs(list, last), last.nodes.length),
    );
    return this.#table(parts, derivativeScales(this.expansion.pureBasis));
  }

  /** For each row of the last triple list: the derivatives in u₁, in u₂, and the mixed ones. */
  triples(last: TripleList): Tensor2D {
    const parts = this.jets.flatMap(({ mixed }, t) => {
      const list = this.lists[t + 1].triples;
      return mixed && list ? scatterRows(mixed, nestTriples(list, last), last.nodes.length) : [];
    });
    const mixed = this.#table(parts, derivativeScales(this.expansion.mixedBasis));
    return joinCoefficients(this.pairs(), mixed, last);
  }

  #table(layers: readonly Tensor2D[], orderScales: readonly number[]): Tensor2D {
    const block = layers[0].shape[1] / orderScales.length;
    const scales = new Float32Array(layers.length * layers[0].shape[1]);
    let at = 0;
    for (const layerScale of this.layerScales) {
      for (const orderScale of orderScales) scales.fill(layerScale * orderScale, at, (at += block));
    }
    return tf.mul(concatColumns(layers), tf.tensor1d(scales));
  }
}
