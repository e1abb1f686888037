import { routines, transformGraph } from '@orrery-ml/core';
import type { GraphBatch, GraphTransform, SparsePattern } from '@orrery-ml/core';
import { laplacianModes, simpleAdjacency, type LaplacianModes } from '@orrery-ml/nn';
import type { SpectralSettings } from './options.js';

/** The eigenpairs of a batch. Its K modes are packed: a graph has rows for its own alone. */
export interface Spectrum {
  /** The columns of `vectors`; those past a graph's own modes are zero. */
  readonly stride: number;
  /** U, `[N, stride]`. */
  readonly vectors: Float32Array;
  /** U ⊙ U. */
  readonly squares: Float32Array;
  /** Those arrays as the entries of a sparse `[N, K]` matrix, with a block for each graph. */
  readonly pattern: SparsePattern;
  /** √λ, `[K]`. */
  readonly roots: Float32Array;
  /** `[G + 1]`: where each graph's nodes start, */
  readonly nodeOffsets: Int32Array;
  /** and where its modes do. */
  readonly modeOffsets: Int32Array;
}

export function modesOf(settings: SpectralSettings): GraphTransform<LaplacianModes> {
  return laplacianModes({
    count: settings.modes,
    normalized: settings.laplacian === 'normalized',
    skipZeros: !settings.zeroModes,
    wholeEigenspaces: true,
  });
}

/** log(1 + degree) for each node, with the degrees of the Laplacian. */
export const logDegrees: GraphTransform<{ values: Float32Array }> = {
  key: 'gssc log degrees',
  batching: { values: 'values' },
  compute(graph) {
    const { offsets, neighbors } = transformGraph(graph, simpleAdjacency);
    const values = Float32Array.from({ length: graph.nodeCount }, (_, node) =>
      Math.log1p(new Set(neighbors.subarray(offsets[node], offsets[node + 1])).size),
    );
    return { values };
  },
};

/** A zero of `vectors` past its graph's modes falls in column 0. */
function blockPattern(
  nodeOffsets: Int32Array,
  modeOffsets: Int32Array,
  stride: number,
): SparsePattern {
  const graphs = nodeOffsets.length - 1;
  const [rows, columns] = [nodeOffsets[graphs], modeOffsets[graphs]];
  const indices = new Int32Array(rows * stride);
  for (let graph = 0; graph < graphs; graph++) {
    const [first, end] = [modeOffsets[graph], modeOffsets[graph + 1]];
    for (let node = nodeOffsets[graph]; node < nodeOffsets[graph + 1]; node++) {
      for (let mode = first, at = node * stride; mode < end; mode++) indices[at++] = mode;
    }
  }
  return { rows, columns, perRow: columns > 0 ? stride : 0, indices };
}

function packSpectrum(modes: LaplacianModes, nodeOffsets: Int32Array): Spectrum {
  const { vectors, values, mask } = modes;
  const stride = mask.length / (nodeOffsets.length - 1);
  const modeOffsets = new Int32Array(nodeOffsets.length);
  const roots = new Float32Array(mask.length);
  let count = 0;
  for (let at = 0; at < mask.length; at++) {
    if (mask[at]) roots[count++] = Math.sqrt(values[at]);
    modeOffsets[Math.floor(at / stride) + 1] = count;
  }
  const squares = new Float32Array(vectors.length);
  routines.unary({ op: 'square', size: vectors.length, x: vectors, out: squares });
  const pattern = blockPattern(nodeOffsets, modeOffsets, stride);
  return {
    stride,
    vectors,
    squares,
    pattern,
    roots: roots.subarray(0, count),
    nodeOffsets,
    modeOffsets,
  };
}

export function spectrumOf(batch: GraphBatch, modes: GraphTransform<LaplacianModes>): Spectrum {
  return batch.cached(`gssc spectrum of ${modes.key}`, () =>
    packSpectrum(batch.derive(modes), batch.nodeOffsets),
  );
}
