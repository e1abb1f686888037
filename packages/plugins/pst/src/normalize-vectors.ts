import { customOp, routines, type OpMemory, type Tensor2D } from '@orrery-ml/core';
import type { Layout } from './layout.js';

const MIN_NORM = 1e-3;

/** Takes each row's mean from it; `out` may be `x`. */
function centre(x: Float32Array, width: number, out: Float32Array, memory: OpMemory): Float32Array {
  const rows = x.length / width;
  const means = memory.empty(rows);
  routines.reduce({ op: 'sum', outer: rows, length: width, inner: 1, x, out: means });
  routines.scaledAdd({ size: rows, scaleA: 1 / width, a: means, out: means });
  routines.binary({ op: 'subtract', rows, width, a: x, b: means, bWidth: 1, out });
  return out;
}

/**
 * Centres vectors over their channels, and then gives each channel of each node the norm 1 over
 * the r axis, dividing by no less than 10⁻³. Either step can be off. Both commute with rotations.
 */
export function normalizeVectors(
  vectors: Tensor2D,
  { dot, scale }: Layout,
  { centring, vectorNorm }: { readonly centring: boolean; readonly vectorNorm: boolean },
): Tensor2D {
  if (!centring && !vectorNorm) return vectors;
  const { shape, size } = vectors;
  const width = shape[1];
  return customOp('normalizeVectors', [vectors], ([v], memory) => {
    const y = memory.empty(size);
    const centred = centring ? centre(v, width, y, memory) : v;
    if (!vectorNorm) {
      return {
        values: y,
        shape,
        backward: (dy, scratch) => [centre(dy, width, scratch.empty(size), scratch)],
      };
    }
    const squares = dot.run(width, centred, centred, memory.empty(dot.rows * width));
    const inverses = memory.empty(squares.length);
    for (let at = 0; at < squares.length; at++)
      inverses[at] = 1 / Math.max(Math.sqrt(squares[at]), MIN_NORM);
    return {
      values: scale.run(width, centred, inverses, y),
      shape,
      // dv = (dy - y ⟨y, dy⟩) / norm, without the second term where the norm was held up.
      backward(dy, scratch) {
        const along = dot.run(width, y, dy, scratch.empty(squares.length));
        for (let at = 0; at < along.length; at++)
          along[at] = squares[at] > MIN_NORM ** 2 ? -along[at] * inverses[at] : 0;
        const dv = scale.run(width, dy, inverses, scratch.empty(size));
        scale.run(width, y, along, dv, dv);
        return [centring ? centre(dv, width, dv, scratch) : dv];
      },
    };
  });
}
