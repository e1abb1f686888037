import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import { checkMatrix } from './shapes.js';

/** `relu?(x · weight + bias)` for `x [N, in]`, `weight [in, out]` and `bias [out]`, as one op. */
export function dense(x: Tensor2D, weight: Tensor, bias?: Tensor, relu = false): Tensor2D {
  const [inputs, outputs] = weight.shape as [number, number];
  const [rows] = x.shape;
  checkMatrix('dense', x, rows, inputs);
  return customOp('dense', [x, weight, bias], ([a, w, b], memory) => {
    const out = memory.empty(rows * outputs);
    routines.matmul({ m: rows, n: outputs, k: inputs, a, b: w, bias: b, relu, out });
    return {
      values: out,
      shape: [rows, outputs],
      backward(dy, scratch, [, , wantsBias]) {
        const g = relu ? scratch.empty(dy.length) : dy;
        if (relu) routines.unaryGradient({ op: 'relu', size: dy.length, x: out, dy, dx: g });
        const dBias = wantsBias ? scratch.empty(outputs) : undefined;
        if (dBias) {
          routines.reduce({ op: 'sum', outer: 1, length: rows, inner: outputs, x: g, out: dBias });
        }
        const dx = { m: rows, n: inputs, k: outputs, a: g, b: w, transposeB: true };
        const dWeight = { m: inputs, n: outputs, k: rows, a, transposeA: true, b: g };
        return [dx, dWeight, dBias];
      },
    };
  });
}
