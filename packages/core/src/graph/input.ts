import { OrreryError } from '../errors.js';

/** A number, a class or category name, or `null` for a gap. */
export type Cell = number | string | null;

/** For each node or edge, one value or a list of them. */
export type Rows<Value> = readonly Value[] | readonly (readonly Value[])[];

/** A graph as plain values. */
export interface GraphInput {
  readonly nodeCount: number;
  /** Pairs of node numbers from 0. List an undirected edge once. */
  readonly edges?: readonly (readonly number[])[];
  /** @defaultValue false */
  readonly directed?: boolean;
  /** Labels, which get embeddings; numbers count as names here. */
  readonly nodeCategories?: Rows<Cell>;
  /** Real values. */
  readonly nodeFeatures?: Rows<number>;
  readonly edgeCategories?: Rows<Cell>;
  readonly edgeFeatures?: Rows<number>;
  /** `[x, y, z]` for each node. */
  readonly positions?: readonly (readonly number[])[];
  /** By name: a number, or text for a class. */
  readonly targets?: Readonly<Record<string, Cell>>;
  /** By name, a value for each node. A dataset has these or `targets`, not both. */
  readonly nodeTargets?: Readonly<Record<string, readonly Cell[]>>;
}

/** Rows laid end to end. Without rows, the width is unknown. */
export interface Flat<Value> {
  readonly values: Value[];
  readonly width: number | undefined;
}

/** Indices are 32-bit, and one wrong count should not take all memory. */
const MAX_NODES = 2 ** 27;

export function refuse(reason: string): never {
  throw new OrreryError('data', reason);
}

const show = (value: unknown): string =>
  typeof value === 'number' || value === undefined
    ? String(value)
    : JSON.stringify(value).slice(0, 40);

export const isReal = (value: unknown): value is number =>
  typeof value === 'number' && Number.isFinite(Math.fround(value));

export const isCell = (value: unknown): value is Cell =>
  value === null || typeof value === 'string' || isReal(value) || Number.isNaN(value);

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** Checks that `rows` has `count` rows of one width, all of whose values pass `accepts`. */
export function flatten<Value>(
  field: string,
  rows: unknown,
  count: number,
  accepts: (value: unknown) => value is Value,
): Flat<Value> {
  if (rows === undefined) return { values: [], width: count === 0 ? undefined : 0 };
  if (!isList(rows) || rows.length !== count) {
    refuse(
      `${field} must be a list of ${count} rows${isList(rows) ? `, not ${rows.length}` : ''}.`,
    );
  }
  const values: Value[] = [];
  let width: number | undefined;
  for (let i = 0; i < count; i++) {
    const given = rows[i];
    const row = isList(given) ? given : [given];
    width ??= row.length;
    if (row.length !== width)
      refuse(`${field}[${i}] has ${row.length} values, but row 0 has ${width}.`);
    for (let j = 0; j < width; j++) {
      const value = row[j];
      if (!accepts(value))
        refuse(`${field}[${i}] holds ${show(value)}. Put a finite number there.`);
      values.push(value);
    }
  }
  return { values, width };
}

/** Checks the node count and the edges, and returns the edges' two ends. */
export function readEdges({ nodeCount, edges = [] }: GraphInput): [Int32Array, Int32Array] {
  if (!Number.isInteger(nodeCount) || nodeCount < 0 || nodeCount > MAX_NODES) {
    refuse(`the node count must be a whole number from 0 to ${MAX_NODES}, not ${show(nodeCount)}.`);
  }
  if (!isList(edges)) refuse('edges must be a list of pairs, such as [[0, 1], [1, 2]].');
  const ends: [Int32Array, Int32Array] = [
    new Int32Array(edges.length),
    new Int32Array(edges.length),
  ];
  edges.forEach((edge, i) => {
    if (!isList(edge) || edge.length !== 2)
      refuse(`edge ${i} must be a pair of nodes, not ${show(edge)}.`);
    for (let side = 0; side < 2; side++) {
      const node = edge[side];
      if (!Number.isInteger(node) || node < 0 || node >= nodeCount) {
        refuse(
          `edge ${i} names node ${show(node)}, but the ${nodeCount} nodes are numbered from 0.`,
        );
      }
      ends[side][i] = node;
    }
  });
  return ends;
}
