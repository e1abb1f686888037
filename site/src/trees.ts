import { graphDataset, Rng, type GraphDataset, type GraphInput } from '@orrery-ml/core';

/** Each node hangs from one of the few before it, so the trees range from bushes to paths. */
function randomTree(rng: Rng): GraphInput {
  const [nodeCount, reach] = [8 + rng.integer(16), 2 + rng.integer(8)];
  const edges = Array.from({ length: nodeCount - 1 }, (_, i) => [
    i - rng.integer(Math.min(reach, i + 1)),
    i + 1,
  ]);
  // From the leaves up: the longest path through a node joins its two deepest branches.
  const heights = new Array<number>(nodeCount).fill(0);
  let diameter = 0;
  for (const [parent, child] of edges.toReversed()) {
    diameter = Math.max(diameter, heights[parent] + heights[child] + 1);
    heights[parent] = Math.max(heights[parent], heights[child] + 1);
  }
  return { nodeCount, edges, targets: { diameter } };
}

export function randomTrees(count: number): GraphDataset {
  const rng = new Rng('trees');
  return graphDataset(Array.from({ length: count }, () => randomTree(rng)));
}
