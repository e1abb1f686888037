import type { Graph, GraphDrawing, Picture } from '@orrery-ml/core';
import { firstCover } from './cover/inspect.js';
import type { CoverSettings } from './options.js';

const MAX_NODES = 60;

/** The cover of the example with the most cycles, since the trees of a tree are all the same. */
export function treePictures(examples: readonly Graph[], settings: CoverSettings): Picture[] {
  const surplus = ({ sources, nodeCount }: Graph): number => sources.length - nodeCount;
  const graph = examples
    .filter(({ nodeCount }) => nodeCount > 0 && nodeCount <= MAX_NODES)
    .sort((a, b) => surplus(b) - surplus(a))
    .at(0);
  if (!graph) return [];
  const panels = firstCover(graph, settings).map(
    ({ parents, parentEdges }, tree): GraphDrawing => ({
      type: 'graph',
      title: `tree ${tree + 1}`,
      example: examples.indexOf(graph),
      focus: parents.findIndex((parent) => parent < 0),
      edges: [...parentEdges].filter((edge) => edge >= 0),
    }),
  );
  const caption =
    'The spanning trees of one graph in orange, each with its root in blue. The edges that a tree leaves out are read by message passing.';
  return [{ title: 'Trees', caption, panels }];
}
