import { customOp, type Tensor, type Tensor2D } from '@orrery-ml/core';

const EPSILON = 1e-5;

/** `x / √(mean(x²) + ε) ⊙ scale` for each row. Squares are summed in float64, and cannot overflow. */
export function rmsNorm(x: Tensor2D, scale: Tensor): Tensor2D {
  const [rows, width] = x.shape;
  return customOp('rmsNorm', [x, scale], ([values, gains], memory) => {
    const [out, inverses] = [memory.empty(x.size), memory.empty(rows)];
    for (let row = 0, start = 0; row < rows; row++, start += width) {
      let squares = 0;
      for (let at = start; at < start + width; at++) squares += values[at] * values[at];
      const inverse = (inverses[row] = 1 / Math.sqrt(squares / width + EPSILON));
      for (let j = 0; j < width; j++) out[start + j] = values[start + j] * inverse * gains[j];
    }
    return {
      values: out,
      shape: x.shape,
      backward(dy, scratch) {
        const [dx, dGains] = [scratch.empty(dy.length), new Float64Array(width)];
        for (let row = 0, start = 0; row < rows; row++, start += width) {
          const inverse = inverses[row];
          let along = 0;
          for (let j = 0; j < width; j++) {
            const slope = dy[start + j] * values[start + j] * inverse;
            dGains[j] += slope;
            along += slope * gains[j];
          }
          along *= inverse / width;
          for (let j = 0; j < width; j++) {
            dx[start + j] = (dy[start + j] * gains[j] - values[start + j] * along) * inverse;
          }
        }
        return [dx, new Float32Array(dGains)];
      },
    };
  });
}
