import type { GraphBatch, SparsePattern } from '@orrery-ml/core';
import { shellTable, type ShellTable } from '@orrery-ml/nn';

/**
 * The rows that a layer works on, hop after hop: first one for each node, and then one for each
 * shell that is not empty. All the empty shells of a hop hold the same sum, zero, and share a row.
 */
export interface ShellRows {
  readonly table: ShellTable;
  /** `[K + 2]`: hop k has the rows from `starts[k]` to before `starts[k + 1]`. */
  readonly starts: Int32Array;
  /** `[rows, N]`: the nodes in each row's shell, so that this times h is a[v, k] = Σ_{d(u,v)=k} h_u. */
  readonly members: SparsePattern;
  /** `[N, K + 1]`: the row of each node at each hop. */
  readonly rowOf: Int32Array;
}

/** Each node alone, and then the given segments of the table. */
function membersOf(table: ShellTable, segments: Int32Array): SparsePattern {
  const { columns, offsets: bounds, indices: nodes } = table;
  const rows = columns + segments.length;
  const offsets = new Int32Array(rows + 1);
  const indices = new Int32Array(columns + nodes.length);
  let at = 0;
  for (; at < columns; at++) {
    indices[at] = at;
    offsets[at + 1] = at + 1;
  }
  for (let i = 0; i < segments.length; i++) {
    const end = bounds[segments[i] + 1];
    for (let entry = bounds[segments[i]]; entry < end; entry++) indices[at++] = nodes[entry];
    offsets[columns + i + 1] = at;
  }
  return { rows, columns, offsets, indices };
}

function arrange(table: ShellTable): ShellRows {
  const { maxHops, columns: nodeCount, offsets } = table;
  const starts = new Int32Array(maxHops + 2);
  const segments = new Int32Array(nodeCount * maxHops);
  const rowOf = new Int32Array(nodeCount * (maxHops + 1));
  for (let node = 0; node < nodeCount; node++) rowOf[node * (maxHops + 1)] = node;

  let count = 0;
  for (let hop = 1; hop <= maxHops; hop++) {
    starts[hop] = nodeCount + count;
    let emptyRow = -1;
    for (let node = 0; node < nodeCount; node++) {
      const segment = node * maxHops + hop - 1;
      const isEmpty = offsets[segment] === offsets[segment + 1];
      let row = emptyRow;
      if (!isEmpty || emptyRow < 0) {
        row = nodeCount + count;
        segments[count++] = segment;
      }
      if (isEmpty) emptyRow = row;
      rowOf[node * (maxHops + 1) + hop] = row;
    }
  }
  starts[maxHops + 1] = nodeCount + count;
  return { table, starts, members: membersOf(table, segments.subarray(0, count)), rowOf };
}

/** The batch's rows for the hops 0 to `maxHops`, arranged once for all layers. */
export function shellRows(batch: GraphBatch, maxHops: number): ShellRows {
  return batch.cached(`gred: rows to ${maxHops} hops`, () => arrange(shellTable(batch, maxHops)));
}
