import { OrreryError, type Graph } from '@orrery-ml/core';
import { colorGraph } from '../canonical/colors.js';
import { stableColors } from '../canonical/partition.js';
import { BreadthFirst, neighborsOf } from '../structure.js';

/**
 * Gives each node a score π; trees prefer the edges of nodes that score high. The graph has no
 * direction, self-loops or repeated edges. The scores must not depend on how nodes are numbered.
 */
export type Labeller = (graph: Graph) => ArrayLike<number>;

function degree(graph: Graph): Int32Array {
  const { offsets } = neighborsOf(graph);
  return offsets.subarray(1).map((end, node) => end - offsets[node]);
}

/** One over the mean distance to the rest of the node's component; 0 for an isolated node. */
function closeness(graph: Graph): Float64Array {
  const search = new BreadthFirst(graph);
  return Float64Array.from({ length: graph.nodeCount }, (_, source) => {
    const component = search.from(source);
    let total = 0;
    for (const node of component) total += search.distances[node];
    return total === 0 ? 0 : (component.length - 1) / total;
  });
}

/** The labellers that leave ties, which are then broken at random. */
export const labellers = {
  degree,
  closeness,
  wl: (graph) => stableColors(colorGraph(graph)),
  none: (graph) => new Int32Array(graph.nodeCount),
} satisfies Record<string, Labeller>;

export function scoreNodes(graph: Graph, labeller: Labeller): Float64Array {
  const scores = Float64Array.from(labeller(graph));
  const bad = scores.findIndex((score) => !Number.isFinite(score));
  if (scores.length === graph.nodeCount && bad < 0) return scores;
  const fault =
    bad < 0
      ? `${scores.length} scores for ${graph.nodeCount} nodes`
      : `node ${bad} the score ${scores[bad]}`;
  throw new OrreryError(
    'option',
    `ctnn: the labeller gave ${fault}. It must return one finite number for each node.`,
  );
}
