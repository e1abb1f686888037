import { Module, tf, type GraphBatch, type Pass, type Rng, type Tensor2D } from '@orrery-ml/core';
import { concatColumns, gatherRows } from '@orrery-ml/nn';
import { scatterRows, type Derivatives } from '../derivatives.js';
import { nestPairs, segmentIds } from '../layout/pairs.js';
import { equalityPatterns } from '../layout/triples.js';
import { pureWidth, type Settings } from '../settings.js';
import { NormedMlp, type DerivativeEncoder } from './encoder.js';

/** The members of all sets, and the set of each. */
interface Members {
  readonly rows: Tensor2D;
  readonly owners: Int32Array;
}

/**
 * The sparse DeepSet (equation 20):
 *
 *     ρ(Σ_u φ(D[u, v], [u = v]) - φ(0, 0))
 *
 * Taking φ(0, 0) from each term makes an absent row and a row of zeros agree. For k = 2 the sum
 * runs over the triples of v, with their equality patterns; for an edge, over the nodes it reaches.
 */
export class DeepSetEncoder extends Module implements DerivativeEncoder {
  /** φ */
  readonly member: NormedMlp;
  /** ρ */
  readonly output: NormedMlp;
  readonly #forEdges: boolean;

  constructor(settings: Settings, rng: Rng) {
    super();
    const { sources, order, baseLayers, encoderWidth } = settings;
    const pure = baseLayers * pureWidth(settings);
    const inputs = sources === 'node-pairs' ? (2 + order) * pure + 3 : pure + 1;
    this.member = new NormedMlp(inputs, encoderWidth, rng);
    this.output = new NormedMlp(encoderWidth, encoderWidth, rng);
    this.#forEdges = sources === 'edges';
  }

  forward(derivatives: Derivatives, batch: GraphBatch, pass: Pass): Tensor2D {
    const { rows, owners } = this.#members(derivatives);
    const count = owners.length;
    const places = owners.map((_, row) => row);
    // The row of zeros goes through φ with the others, so that it meets the same norm.
    const encoded = this.member.forward(scatterRows(rows, places, count + 1), pass);
    const atZero = gatherRows(encoded, new Int32Array(count).fill(count));
    const terms = tf.sub<Tensor2D>(gatherRows(encoded, places), atZero);
    const sets = this.#forEdges ? batch.edgeCount : batch.nodeCount;
    return this.output.forward(scatterRows(terms, owners, sets), pass);
  }

  #members(derivatives: Derivatives): Members {
    const { pairList, tripleList, lists } = derivatives;
    if (tripleList) {
      const patterns = tf.tensor2d(equalityPatterns(tripleList), [tripleList.nodes.length, 3]);
      const rows = concatColumns([derivatives.triples(tripleList), patterns]);
      return { rows, owners: tripleList.nodes };
    }
    const isOwn = new Float32Array(pairList.nodes.length);
    for (const row of nestPairs(lists[0].pairs, pairList)) isOwn[row] = 1;
    return {
      rows: concatColumns([derivatives.pairs(), tf.tensor2d(isOwn, [isOwn.length, 1])]),
      owners: this.#forEdges ? segmentIds(pairList.offsets) : pairList.nodes,
    };
  }
}
