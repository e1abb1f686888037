import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { checkMatrix } from './shapes.js';

const EPSILON = 1e-5;

/** `1 / √(mean(x²) + ε)` for each row. A sum that overflows float32 is taken again in float64. */
function invertNorms(x: Float32Array, width: number, out: Float32Array): Float32Array {
  routines.reduce({ op: 'sumOfSquares', outer: out.length, length: width, inner: 1, x, out });
  for (let row = 0; row < out.length; row++) {
    let squares = out[row];
    if (squares === Infinity) {
      const values = x.subarray(row * width, (row + 1) * width);
      squares = values.reduce((sum, value) => sum + value * value, 0);
    }
    out[row] = 1 / Math.sqrt(squares / width + EPSILON);
  }
  return out;
}

/** `x / √(mean(x²) + ε) ⊙ scale` for each row of `x [N, F]`, with `scale [F]` and ε = 10⁻⁵. */
export function rmsNorm(x: Tensor2D, scale: Tensor): Tensor2D {
  checkMatrix('rmsNorm', x, undefined, scale.size);
  const { size, shape } = x;
  const [rows, width] = shape;
  const times = { op: 'multiply', rows, width } as const;
  return customOp('rmsNorm', [x, scale], ([values, gains], memory) => {
    const inverses = invertNorms(values, width, memory.empty(rows));
    const [normal, out] = [memory.empty(size), memory.empty(size)];
    routines.binary({ a: values, b: inverses, bWidth: 1, out: normal, ...times });
    routines.binary({ a: normal, b: gains, bRows: 1, out, ...times });
    return {
      values: out,
      shape,
      // With g = dy ⊙ scale and n the normalised row: dx = (g - n · mean(g ⊙ n)) · inverse.
      backward(dy, scratch) {
        const [dx, part, dGains, along] = [size, size, width, rows].map((n) => scratch.empty(n));
        routines.binary({ a: dy, b: normal, out: part, ...times });
        routines.reduce({ op: 'sum', outer: 1, length: rows, inner: width, x: part, out: dGains });
        routines.binary({ a: dy, b: gains, bRows: 1, out: dx, ...times });
        routines.sparseDot({ rows, columns: rows, width, a: dx, b: normal, out: along });
        routines.binary({ a: normal, b: along, bWidth: 1, out: part, ...times });
        routines.scaledAdd({ size, a: dx, b: part, scaleB: -1 / width, out: dx });
        routines.binary({ a: dx, b: inverses, bWidth: 1, out: dx, ...times });
        return [dx, dGains];
      },
    };
  });
}
