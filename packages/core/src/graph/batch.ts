import { OrreryError } from '../errors.js';
import type { Features, Graph } from './graph.js';
import { transformGraph, type Batching, type Fields, type GraphTransform } from './transform.js';

type Values = Fields[string];

function runningTotals(counts: readonly number[]): Int32Array {
  const totals = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (totals[i + 1] = totals[i] + count));
  return totals;
}

function joinValues<Part extends Values>(parts: readonly Part[]): Part {
  const Type = parts[0].constructor as new (length: number) => Part;
  const joined = new Type(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

function joinIndices(parts: readonly Int32Array[], shifts: Int32Array): Int32Array {
  const joined = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  for (let graph = 0, at = 0; graph < parts.length; graph++) {
    const part = parts[graph];
    const shift = shifts[graph];
    for (let i = 0; i < part.length; i++) joined[at++] = part[i] < 0 ? part[i] : part[i] + shift;
  }
  return joined;
}

function joinOffsets(parts: readonly Int32Array[]): Int32Array {
  const joined = new Int32Array(parts.reduce((length, part) => length + part.length - 1, 1));
  let at = 0;
  for (const part of parts) {
    const shift = joined[at];
    for (let i = 1; i < part.length; i++) joined[++at] = part[i] + shift;
  }
  return joined;
}

/** Several graphs as one disconnected graph. Each field is joined when it is first read. */
export class GraphBatch {
  readonly graphs: readonly Graph[];
  /** `[G + 1]`: graph g has the nodes from `nodeOffsets[g]` to before `nodeOffsets[g + 1]`. */
  readonly nodeOffsets: Int32Array;
  /** The same for edges. */
  readonly edgeOffsets: Int32Array;
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly #cache = new Map<string, unknown>();

  constructor(graphs: readonly Graph[]) {
    if (graphs.length === 0) throw new OrreryError('data', 'GraphBatch: give at least one graph.');
    this.graphs = graphs;
    this.nodeOffsets = runningTotals(graphs.map((graph) => graph.nodeCount));
    this.edgeOffsets = runningTotals(graphs.map((graph) => graph.sources.length));
    this.nodeCount = this.nodeOffsets[graphs.length];
    this.edgeCount = this.edgeOffsets[graphs.length];
  }

  /** A row for each of the batch's nodes. */
  get nodeFeatures(): Features {
    return this.#features('nodeFeatures');
  }

  /** A row for each of the batch's edges. */
  get edgeFeatures(): Features {
    return this.#features('edgeFeatures');
  }

  /** The transform's fields for the whole batch, each joined as it declares. Read only. */
  derive<Result extends Fields>(transform: GraphTransform<Result>): Result {
    return this.cached(`transform ${transform.key}`, () => {
      const parts = this.graphs.map((graph) => transformGraph(graph, transform));
      if (parts.length === 1) return parts[0];
      const names = Object.keys(transform.batching);
      return Object.fromEntries(
        names.map((name) => [name, this.#join(parts, name, transform.batching)]),
      ) as Result;
    });
  }

  /** Computes something that is not a tensor once for this batch, however many layers ask. */
  cached<Value>(key: string, compute: () => Value): Value {
    if (!this.#cache.has(key)) this.#cache.set(key, compute());
    return this.#cache.get(key) as Value;
  }

  #features(field: 'nodeFeatures' | 'edgeFeatures'): Features {
    if (this.graphs.length === 1) return this.graphs[0][field];
    return this.cached(field, () => ({
      categorical: joinValues(this.graphs.map((graph) => graph[field].categorical)),
      real: joinValues(this.graphs.map((graph) => graph[field].real)),
    }));
  }

  #join(parts: readonly Fields[], name: string, all: Readonly<Record<string, Batching>>): Values {
    const batching = all[name];
    const values = parts.map((part) => part[name]);
    if (batching === 'values') return joinValues(values);
    if (!values.every((part) => part instanceof Int32Array)) {
      throw new TypeError(`The field "${name}" holds indices, so it must be an Int32Array.`);
    }
    if (batching === 'offsets') return joinOffsets(values);
    if (batching === 'nodes') return joinIndices(values, this.nodeOffsets);
    if (batching === 'edges') return joinIndices(values, this.edgeOffsets);
    const spare = all[batching.into] === 'offsets' ? 1 : 0;
    return joinIndices(
      values,
      runningTotals(parts.map((part) => part[batching.into].length - spare)),
    );
  }
}
