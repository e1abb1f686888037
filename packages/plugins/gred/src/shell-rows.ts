import type { GraphBatch } from '@orrery-ml/core';
import { shellTable, type ShellTable } from '@orrery-ml/nn';

/**
 * The rows that a layer works on, hop after hop: first one for each node, and then one for each
 * shell that is not empty. All the empty shells of a hop hold the same sum, zero, and share a row.
 */
export interface ShellRows {
  readonly table: ShellTable;
  /** `[K + 2]`: hop k has the rows from `starts[k]` to before `starts[k + 1]`. */
  readonly starts: Int32Array;
  /** For each row after the nodes', its segment of the table. */
  readonly segments: Int32Array;
  /** `[N, K + 1]`: the row of each node at each hop. */
  readonly rowOf: Int32Array;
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
  return { table, starts, segments: segments.subarray(0, count), rowOf };
}

/** The batch's rows for the hops 0 to `maxHops`, arranged once for all layers. */
export function shellRows(batch: GraphBatch, maxHops: number): ShellRows {
  return batch.cached(`gred: rows to ${maxHops} hops`, () => arrange(shellTable(batch, maxHops)));
}
