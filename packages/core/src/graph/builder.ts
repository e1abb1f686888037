import type { SkippedRow } from '../dataset.js';
import { OrreryError } from '../errors.js';
import { FeatureColumns, type FeatureNames } from './columns.js';
import type { Graph, GraphDataset } from './graph.js';
import { flatten, isReal, readEdges, refuse, type GraphInput } from './input.js';
import { TargetColumns } from './target-columns.js';

/** How plain graphs become a dataset. */
export interface GraphDatasetOptions {
  /** Names the data in messages. @defaultValue 'the graphs' */
  readonly source?: string;
  /** Records a bad graph in `skipped` instead of throwing. @defaultValue false */
  readonly skipInvalid?: boolean;
  readonly nodeColumns?: FeatureNames;
  readonly edgeColumns?: FeatureNames;
}

/** Makes a dataset one input row at a time, for readers. */
export class GraphDatasetBuilder {
  readonly #source: string;
  readonly #skipInvalid: boolean;
  readonly #nodes: FeatureColumns;
  readonly #edges: FeatureColumns;
  readonly #targets = new TargetColumns();
  readonly #graphs: (Omit<Graph, 'targets'> & { targets: Map<string, number[]> })[] = [];
  readonly #rows: number[] = [];
  readonly #skipped: SkippedRow[] = [];

  constructor(options: GraphDatasetOptions = {}) {
    this.#source = options.source ?? 'the graphs';
    this.#skipInvalid = options.skipInvalid ?? false;
    this.#nodes = new FeatureColumns('node', options.nodeColumns);
    this.#edges = new FeatureColumns('edge', options.edgeColumns);
  }

  /**
   * Adds the next row. If `read` throws a `data` error, or its graph is not valid, the row is
   * skipped or refused under the name `place`, such as `line 12`.
   */
  add(place: string, read: () => GraphInput): void {
    const row = this.#rows.length + this.#skipped.length;
    try {
      this.#addGraph(read());
      this.#rows.push(row);
    } catch (error) {
      if (!(error instanceof OrreryError) || error.code !== 'data') throw error;
      if (!this.#skipInvalid) {
        const mend = 'To go on without such rows, use --skip-invalid (skipInvalid in code).';
        throw new OrreryError('data', `${this.#source}, ${place}: ${error.message} ${mend}`);
      }
      this.#skipped.push({ row, place, reason: error.message });
    }
  }

  /** Call it once, after the last row. */
  finish(): GraphDataset {
    const graphs = this.#graphs;
    const [targets, layOut] = this.#targets.finish();
    return {
      kind: 'graph',
      source: this.#source,
      schema: {
        nodes: this.#nodes.finish(graphs.map((graph) => graph.nodeFeatures)),
        edges: this.#edges.finish(graphs.map((graph) => graph.edgeFeatures)),
      },
      items: graphs.map((graph) => ({ ...graph, targets: layOut(graph.targets, graph.nodeCount) })),
      level: this.#targets.level ?? 'graph',
      targets,
      rows: this.#rows,
      skipped: this.#skipped,
      notes: [],
    };
  }

  #addGraph(input: GraphInput): void {
    const { nodeCount } = input;
    const [sources, destinations] = readEdges(input);
    const nodes = this.#nodes.prepare(input.nodeCategories, input.nodeFeatures, nodeCount);
    const edges = this.#edges.prepare(input.edgeCategories, input.edgeFeatures, sources.length);
    const targets = this.#targets.prepare(input);
    const positions = input.positions && flatten('positions', input.positions, nodeCount, isReal);
    if ((positions?.width ?? 3) !== 3) refuse('each position must be [x, y, z].');
    this.#graphs.push({
      nodeCount,
      directed: input.directed === true,
      sources,
      destinations,
      nodeFeatures: nodes(),
      edgeFeatures: edges(),
      positions: positions && new Float32Array(positions.values),
      targets: targets(),
    });
  }
}

/** Checks plain graphs and makes a dataset of them. Levels and classes are sorted. */
export function graphDataset(
  graphs: Iterable<GraphInput>,
  options: GraphDatasetOptions = {},
): GraphDataset {
  const builder = new GraphDatasetBuilder(options);
  let index = 0;
  for (const graph of graphs) builder.add(`graph ${index++}`, () => graph);
  return builder.finish();
}
