import type { Features, GraphBatch } from '@orrery-ml/core';

/** The distinct rows of a batch's edge features. */
export interface EdgeKinds {
  readonly features: Features;
  readonly count: number;
  readonly kindOfEdge: Int32Array;
}

/** Real features make each edge a kind of its own. */
export function edgeKinds({ edgeFeatures, edgeCount }: GraphBatch): EdgeKinds {
  const { categorical, real } = edgeFeatures;
  const kindOfEdge = new Int32Array(edgeCount);
  if (real.length > 0 || edgeCount === 0) {
    return { features: edgeFeatures, count: edgeCount, kindOfEdge: kindOfEdge.map((_, i) => i) };
  }
  // Each column splits the kinds of the columns before it.
  const columns = categorical.length / edgeCount;
  let examples = [0];
  for (let column = 0; column < columns; column++) {
    const [kinds, earlierCount] = [new Map<number, number>(), examples.length];
    examples = [];
    for (let edge = 0; edge < edgeCount; edge++) {
      const key = categorical[edge * columns + column] * earlierCount + kindOfEdge[edge];
      let kind = kinds.get(key);
      if (kind === undefined) kinds.set(key, (kind = examples.push(edge) - 1));
      kindOfEdge[edge] = kind;
    }
  }
  const codes = examples.flatMap((edge) => [
    ...categorical.subarray(edge * columns, (edge + 1) * columns),
  ]);
  const features = { categorical: Int32Array.from(codes), real };
  return { features, count: examples.length, kindOfEdge };
}
