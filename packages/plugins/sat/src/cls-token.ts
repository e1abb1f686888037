// The CLS token is one more node at the end of each graph, without edges.
import { GraphBatch, Module, parameter, tf, transformGraph } from '@orrery-ml/core';
import type { Graph, GraphTransform, Parameter, Rng, Tensor2D } from '@orrery-ml/core';
import { gatherRows } from '@orrery-ml/nn';

const extended = new WeakMap<Graph, Graph>();

/** Only the structure is extended: layers never read the features of nodes. */
export function withToken(graph: Graph): Graph {
  let result = extended.get(graph);
  if (!result) {
    const nodeFeatures = { categorical: new Int32Array(0), real: new Float32Array(0) };
    result = { ...graph, nodeCount: graph.nodeCount + 1, nodeFeatures, positions: undefined };
    extended.set(graph, result);
  }
  return result;
}

/** Has the transform budgeted and run ahead of time, on each graph {@link withToken}. */
export function onGraphsWithToken(transform: GraphTransform): GraphTransform {
  return {
    key: `${transform.key}, with a CLS token`,
    batching: transform.batching,
    compute: (graph) => transformGraph(withToken(graph), transform),
    memory: transform.memory && ((graph) => transform.memory?.(withToken(graph)) ?? { advice: '' }),
  };
}

/** Node states `[N, width]` with their batch. */
export interface States {
  readonly x: Tensor2D;
  readonly batch: GraphBatch;
}

export class ClsToken extends Module {
  readonly vector: Parameter; // [1, width]

  constructor(width: number, rng: Rng) {
    super();
    this.vector = parameter([1, width], () => rng.normal());
  }

  /** `[N, width]` to `[N + G, width]` */
  append({ x, batch }: States): States {
    const { graphs, nodeOffsets, nodeCount } = batch;
    const sources = new Int32Array(nodeCount + graphs.length).fill(nodeCount);
    for (let graph = 0; graph < graphs.length; graph++) {
      for (let node = nodeOffsets[graph]; node < nodeOffsets[graph + 1]; node++) {
        sources[node + graph] = node;
      }
    }
    return {
      x: tf.tidy(() => gatherRows(tf.concat([x, this.vector as Tensor2D]), sources)),
      batch: batch.cached('sat with tokens', () => new GraphBatch(graphs.map(withToken))),
    };
  }

  /** The tokens' states, `[G, width]`. */
  read({ x, batch }: States): Tensor2D {
    const lastNodes = batch.nodeOffsets.subarray(1).map((end) => end - 1);
    return gatherRows(x, lastNodes);
  }
}
