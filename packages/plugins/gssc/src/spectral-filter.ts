// Products with each graph's own eigenvectors, for a packed batch: O(n·d·F) for a graph.
import { customOp, routines, type OpMemory, type Tensor2D } from '@orrery-ml/core';
import type { Spectrum } from './spectrum.js';

/** `Bᵀ x` for one column, which is faster here than as a scatter of vectors. */
function columnToModes(
  { stride, nodeOffsets, modeOffsets }: Spectrum,
  basis: Float32Array,
  x: Float32Array,
  out: Float32Array,
): Float32Array {
  for (let graph = 0; graph + 1 < nodeOffsets.length; graph++) {
    const [first, end] = [nodeOffsets[graph], nodeOffsets[graph + 1]];
    for (let mode = modeOffsets[graph], k = 0; mode < modeOffsets[graph + 1]; mode++, k++) {
      let sum = 0;
      for (let node = first; node < end; node++) sum += basis[node * stride + k] * x[node];
      out[mode] = sum;
    }
  }
  return out;
}

/** `Bᵀ x`, from `[N, F]` to `[K, F]`; or `B x`, the other way. `basis` is B, laid out as U is. */
function change(
  to: 'modes' | 'nodes',
  spectrum: Spectrum,
  basis: Float32Array,
  x: Float32Array,
  width: number,
  memory: OpMemory,
): Float32Array {
  const { pattern } = spectrum;
  const transpose = to === 'modes';
  const out = memory.empty((transpose ? pattern.columns : pattern.rows) * width);
  if (transpose && width === 1) return columnToModes(spectrum, basis, x, out);
  routines.sparseMatmul({ width, transpose, weights: basis, x, out, ...pattern });
  return out;
}

/** `U (g ⊙ Uᵀ V)` for `V [N, F]`. The gains g are `[K, F]`, or `[K, 1]` for all channels alike. */
export function spectralFilter(spectrum: Spectrum, gains: Tensor2D, signal: Tensor2D): Tensor2D {
  const [rows, bWidth] = gains.shape;
  const width = signal.shape[1];
  const { vectors } = spectrum;
  return customOp('spectralFilter', [gains, signal], ([g, v], memory) => {
    function filter(x: Float32Array, from: OpMemory): [modes: Float32Array, out: Float32Array] {
      const modes = change('modes', spectrum, vectors, x, width, from);
      const scaled = from.empty(modes.length);
      routines.binary({ op: 'multiply', rows, width, a: modes, b: g, bWidth, out: scaled });
      return [modes, change('nodes', spectrum, vectors, scaled, width, from)];
    }
    const [p, values] = filter(v, memory);
    return {
      values,
      shape: signal.shape,
      // The filter is symmetric, and dg = (Uᵀ V) ⊙ (Uᵀ dY).
      backward(dy, scratch) {
        const [r, dv] = filter(dy, scratch);
        const dg = scratch.empty(g.length);
        if (bWidth === 1) routines.sparseDot({ rows, columns: rows, width, a: p, b: r, out: dg });
        else routines.binary({ op: 'multiply', rows, width, a: p, b: r, out: dg });
        return [dg, dv];
      },
    };
  });
}

/** The diagonal of that filter alone, `(U ⊙ U) g`: `[K, F]` to `[N, F]`. */
export function filterDiagonal(spectrum: Spectrum, gains: Tensor2D): Tensor2D {
  const { squares, stride } = spectrum;
  const width = gains.shape[1];
  return customOp('filterDiagonal', [gains], ([g], memory) => ({
    values: change('nodes', spectrum, squares, g, width, memory),
    shape: [squares.length / stride, width],
    backward: (dy, scratch) => [change('modes', spectrum, squares, dy, width, scratch)],
  }));
}
