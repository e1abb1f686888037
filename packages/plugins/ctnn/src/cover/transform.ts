import { transformGraph, type Graph, type GraphTransform } from '@orrery-ml/core';
import { compareLists } from '../canonical/colors.js';
import type { CoverSettings } from '../options.js';
import { simplify, type SimpleGraph } from '../structure.js';
import { coverRng, drawTrees, labelNodes, residualEdges, type Labels } from './draw.js';
import type { Labeller } from './labellers.js';
import type { RootedTree } from './spanning-forest.js';

/** A cover, with a row for each node of each distinct tree. */
export type CoverRows = {
  /** The node that each row is a copy of. */
  readonly nodes: Int32Array;
  /** A row, or -1. */
  readonly parents: Int32Array;
  readonly parentEdges: Int32Array;
  readonly depths: Int32Array;
  /** How many trees of the cover equal the row's. */
  readonly multiplicities: Float32Array;
  /** The edges outside each tree: their two rows, and their numbers in the graph. */
  readonly residualSources: Int32Array;
  readonly residualDestinations: Int32Array;
  readonly residualEdges: Int32Array;
};

/** What a cover has for each node. */
type CoverNodes = {
  /** Uniform in [0, 1); empty unless asked for. */
  readonly tags: Float32Array;
  /** As in {@link Labels}. */
  readonly orbits: Int32Array;
};

export type Cover = CoverRows & CoverNodes;

const batching: GraphTransform<Cover>['batching'] = {
  nodes: 'nodes',
  parents: { into: 'nodes' },
  parentEdges: 'edges',
  depths: 'values',
  multiplicities: 'values',
  residualSources: { into: 'nodes' },
  residualDestinations: { into: 'nodes' },
  residualEdges: 'edges',
  tags: 'values',
  orbits: 'nodes',
};

function distinctTrees(trees: readonly RootedTree[]): { tree: RootedTree; count: number }[] {
  const distinct: { tree: RootedTree; count: number }[] = [];
  for (const tree of trees) {
    const same = distinct.find(
      (each) => compareLists(each.tree.parentEdges, tree.parentEdges) === 0,
    );
    if (same) same.count++;
    else distinct.push({ tree, count: 1 });
  }
  return distinct;
}

function layOut(graph: SimpleGraph, trees: readonly RootedTree[]): CoverRows {
  const { nodeCount, sources, destinations, originalEdges } = graph;
  const distinct = distinctTrees(trees);
  const residuals = distinct.map(({ tree }) => residualEdges(tree, sources.length));
  const rowCount = distinct.length * nodeCount;
  const residualCount = distinct.length * residuals[0].length;
  const rows = {
    nodes: new Int32Array(rowCount),
    parents: new Int32Array(rowCount).fill(-1),
    parentEdges: new Int32Array(rowCount).fill(-1),
    depths: new Int32Array(rowCount),
    multiplicities: new Float32Array(rowCount),
    residualSources: new Int32Array(residualCount),
    residualDestinations: new Int32Array(residualCount),
    residualEdges: new Int32Array(residualCount),
  };
  let at = 0;
  distinct.forEach(({ tree, count }, k) => {
    const first = k * nodeCount;
    rows.depths.set(tree.depths, first);
    rows.multiplicities.fill(count, first, first + nodeCount);
    tree.parents.forEach((parent, node) => {
      rows.nodes[first + node] = node;
      if (parent < 0) return;
      rows.parents[first + node] = first + parent;
      rows.parentEdges[first + node] = originalEdges[tree.parentEdges[node]];
    });
    for (const edge of residuals[k]) {
      rows.residualSources[at] = first + sources[edge];
      rows.residualDestinations[at] = first + destinations[edge];
      rows.residualEdges[at++] = originalEdges[edge];
    }
  });
  return rows;
}

const functionKeys = new WeakMap<Labeller, string>();
let functionCount = 0;

/** Two functions never share a key, whatever they are called. */
function keyOf(labeller: CoverSettings['labeller']): string {
  if (typeof labeller === 'string') return labeller;
  const key = functionKeys.get(labeller) ?? `function ${++functionCount}`;
  functionKeys.set(labeller, key);
  return key;
}

/** What to draw, beyond the trees. */
interface Draws {
  readonly covers: number;
  readonly randomTags: boolean;
}

/** One transform for each cover. */
export function coverTransforms(settings: CoverSettings & Draws): GraphTransform<Cover>[] {
  const { trees, penalty, stopWhenCovered, coverSeed, edgeFeatures, randomTags } = settings;
  const labels: GraphTransform<Labels> = {
    key: `tree cover labels ${keyOf(settings.labeller)} ${edgeFeatures}`,
    batching: { scores: 'values', orbits: 'nodes' },
    compute: (graph) => labelNodes(simplify(graph, edgeFeatures), settings),
  };

  function compute(graph: Graph, draw: number): Cover {
    const simple = simplify(graph, edgeFeatures);
    const { scores, orbits } = transformGraph(graph, labels);
    const rng = coverRng(simple, coverSeed, draw);
    const rows = layOut(simple, drawTrees(simple, scores, settings, rng));
    const tags = Float32Array.from({ length: randomTags ? graph.nodeCount : 0 }, () =>
      rng.uniform(),
    );
    return { ...rows, tags, orbits };
  }

  return Array.from({ length: settings.covers }, (_, draw) => ({
    key: [labels.key, trees, penalty, stopWhenCovered, randomTags, coverSeed, draw].join(' '),
    batching,
    compute: (graph) => compute(graph, draw),
    memory({ nodeCount, sources }) {
      // Exact for a connected simple graph whose trees all differ.
      const residualCount = Math.max(0, sources.length - nodeCount + 1);
      return {
        stored: trees * (20 * nodeCount + 12 * residualCount),
        advice: 'lower trees or covers',
      };
    },
  }));
}
