import { checkPositiveIntegers, OrreryError } from '@orrery-ml/core';
import type { Graph, GraphTransform } from '@orrery-ml/core';
import { distinctNeighbors, type Neighbors } from './distinct-neighbors.js';

/** The result of {@link randomWalkEncoding}. */
export type RandomWalkEncoding = {
  /** `[N, steps]`: column k - 1 is the chance that a walk is back at its start after k steps. */
  readonly returns: Float32Array;
};

/** Edge visits for one graph: a few minutes' work. */
const MAX_VISITS = 5e10;
const SAMPLED_STARTS = 32;

/** Spreads the distribution of a walk over the nodes that it has reached, and no others. */
class Walker {
  readonly #graph: Neighbors;
  readonly #reached: Int32Array;
  readonly #isReached: Uint8Array;
  readonly #chances: readonly [Float64Array, Float64Array];

  constructor(graph: Graph) {
    const n = graph.nodeCount;
    this.#graph = distinctNeighbors(graph);
    this.#reached = new Int32Array(n);
    this.#isReached = new Uint8Array(n);
    this.#chances = [new Float64Array(n), new Float64Array(n)];
  }

  /**
   * Fills `returns` for one start u, and counts the edge visits. A walk is reversible, so half of
   * the steps suffice: P^(a+b)[u, u] = deg_u Σ_v P^a[u, v] P^b[u, v] / deg_v.
   */
  walk(start: number, returns: Float32Array): number {
    const { offsets, neighbors } = this.#graph;
    const [reached, isReached] = [this.#reached, this.#isReached];
    let [now, next] = this.#chances;
    const degree = offsets[start + 1] - offsets[start];
    if (degree === 0) return 0;

    let [count, visits] = [1, 0];
    reached[0] = start;
    isReached[start] = now[start] = 1;
    for (let done = 0; done < returns.length; done += 2) {
      for (let i = 0, before = count; i < before; i++) {
        const node = reached[i];
        const end = offsets[node + 1];
        const share = now[node] / (end - offsets[node]);
        visits += end - offsets[node];
        for (let entry = offsets[node]; entry < end; entry++) {
          const neighbor = neighbors[entry];
          next[neighbor] += share;
          if (isReached[neighbor]) continue;
          isReached[neighbor] = 1;
          reached[count++] = neighbor;
        }
      }
      let [odd, even] = [0, 0];
      for (let i = 0; i < count; i++) {
        const node = reached[i];
        const back = next[node] / (offsets[node + 1] - offsets[node]);
        odd += now[node] * back;
        even += next[node] * back;
        now[node] = 0;
      }
      returns[done] = degree * odd;
      if (done + 1 < returns.length) returns[done + 1] = degree * even;
      [now, next] = [next, now];
    }
    for (let i = 0; i < count; i++) isReached[reached[i]] = now[reached[i]] = 0;
    return visits;
  }
}

function checkWork(walker: Walker, { nodeCount, sources }: Graph, steps: number): void {
  if (nodeCount * sources.length * (steps + 1) <= MAX_VISITS) return;
  let visits = 0;
  for (let sample = 0; sample < SAMPLED_STARTS; sample++) {
    const start = Math.floor(((sample + 0.5) * nodeCount) / SAMPLED_STARTS);
    visits += (walker.walk(start, new Float32Array(steps)) * nodeCount) / SAMPLED_STARTS;
  }
  if (visits <= MAX_VISITS) return;
  throw new OrreryError(
    'option',
    `The random-walk encoding of ${steps} steps would visit about ${visits.toExponential(1)} ` +
      `edges in a graph of ${nodeCount} nodes, and the limit is ${MAX_VISITS.toExponential(0)}. ` +
      'Take fewer steps, or do without the encoding.',
  );
}

/**
 * The diagonals of (D⁻¹A)^k for k = 1 to `steps`, on the simple undirected graph, summed in
 * float64. An isolated node gets zeros. It needs linear memory, and for each node the time to walk
 * the edges within `steps / 2` hops; a graph where that would take many minutes is refused at once.
 */
export function randomWalkEncoding(steps: number): GraphTransform<RandomWalkEncoding> {
  checkPositiveIntegers('randomWalkEncoding', { steps });
  return {
    key: `returns of random walks of up to ${steps} steps`,
    batching: { returns: 'values' },
    memory: ({ nodeCount }) => ({
      stored: 4 * nodeCount * steps,
      advice: 'take fewer random-walk steps',
    }),
    compute(graph) {
      const walker = new Walker(graph);
      checkWork(walker, graph, steps);
      const returns = new Float32Array(graph.nodeCount * steps);
      for (let node = 0; node < graph.nodeCount; node++)
        walker.walk(node, returns.subarray(node * steps, (node + 1) * steps));
      return { returns };
    },
  };
}
