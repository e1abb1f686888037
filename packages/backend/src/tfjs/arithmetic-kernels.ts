import { backend_util, util } from '@tensorflow/tfjs-core';
import type { BinaryOp, UnaryOp } from '../routines/elementwise.js';
import { routines } from '../routines/index.js';
import { isFloat, product, type Kernel } from './kernel.js';

function unary(op: UnaryOp): Kernel {
  return ({ inputs: { x }, backend }) => {
    if (!isFloat(x)) return undefined;
    const { info, out } = backend.allocate(x.shape);
    routines.unary({ op, size: out.length, x: backend.floats(x), out });
    return info;
  };
}

/** An axis of a broadcast: the lengths in the result and in the two inputs. */
type Axis = [out: number, a: number, b: number];

/** Merges neighbouring axes that broadcast alike, and pads the list to two axes or more. */
function mergeAxes(shape: number[], a: number[], b: number[]): Axis[] {
  const axes: Axis[] = [];
  shape.forEach((length, i) => {
    if (length === 1) return;
    const axis: Axis = [
      length,
      a[i - shape.length + a.length] ?? 1,
      b[i - shape.length + b.length] ?? 1,
    ];
    const last = axes.at(-1);
    if (!last?.every((size, side) => (size === 1) === (axis[side] === 1))) axes.push(axis);
    else for (const side of [0, 1, 2]) last[side] *= axis[side];
  });
  while (axes.length < 2) axes.unshift([1, 1, 1]);
  return axes;
}

function broadcast(
  op: BinaryOp,
  axes: Axis[],
  a: Float32Array,
  b: Float32Array,
  out: Float32Array,
): void {
  const [[rows, aRows, bRows], ...rest] = axes;
  if (rest.length === 1) {
    const [width, aWidth, bWidth] = rest[0];
    routines.binary({ op, rows, width, aRows, aWidth, bRows, bWidth, a, b, out });
    return;
  }
  const part = (values: Float32Array, parts: number, i: number): Float32Array => {
    const length = values.length / parts;
    return values.subarray((i % parts) * length, ((i % parts) + 1) * length);
  };
  for (let i = 0; i < rows; i++) {
    broadcast(op, rest, part(a, aRows, i), part(b, bRows, i), part(out, rows, i));
  }
}

function binary(op: BinaryOp): Kernel {
  return ({ inputs: { a, b }, backend }) => {
    if (!isFloat(a) || !isFloat(b)) return undefined;
    const left = backend.floats(a);
    const right = backend.floats(b);
    if (util.arraysEqual(a.shape, b.shape)) {
      const { info, out } = backend.allocate(a.shape);
      routines.binary({ op, rows: 1, width: out.length, a: left, b: right, out });
      return info;
    }
    const shape = backend_util.assertAndGetBroadcastShape(a.shape, b.shape);
    const { info, out } = backend.allocate(shape);
    if (out.length > 0) broadcast(op, mergeAxes(shape, a.shape, b.shape), left, right, out);
    return info;
  };
}

function reduction(op: 'sum' | 'max' | 'mean'): Kernel {
  return ({ inputs: { x }, attrs, backend }) => {
    if (!isFloat(x) || x.shape.length === 0) return undefined;
    const given = (attrs.axis ?? attrs.reductionIndices) as number | number[];
    const axes = util.parseAxisParam(given, x.shape).toSorted((a, b) => a - b);
    if (axes.length === 0 || axes.some((axis, i) => axis !== axes[0] + i)) return undefined;
    const [first, end] = [axes[0], axes[0] + axes.length];
    const kept = attrs.keepDims ? axes.map(() => 1) : [];
    const { info, out } = backend.allocate(x.shape.toSpliced(first, axes.length, ...kept));
    const length = product(x.shape, first, end);
    routines.reduce({
      op: op === 'max' ? 'max' : 'sum',
      outer: product(x.shape, 0, first),
      length,
      inner: product(x.shape, end),
      x: backend.floats(x),
      out,
    });
    if (op === 'mean') {
      const count = Float32Array.of(length);
      routines.binary({
        op: 'divide',
        rows: 1,
        width: out.length,
        bWidth: 1,
        a: out,
        b: count,
        out,
      });
    }
    return info;
  };
}

const softmax: Kernel = ({ inputs: { logits }, backend }) => {
  if (!isFloat(logits)) return undefined;
  const { info, out } = backend.allocate(logits.shape);
  const last = logits.shape.length - 1; // tfjs allows no other axis
  const rows = product(logits.shape, 0, last);
  routines.softmax({ rows, width: product(logits.shape, last), x: backend.floats(logits), out });
  return info;
};

const batchMatMul: Kernel = ({ inputs: { a, b }, attrs, backend }) => {
  if (!isFloat(a) || !isFloat(b) || a.shape.length < 2 || b.shape.length < 2) return undefined;
  const { transposeA, transposeB } = attrs as { transposeA: boolean; transposeB: boolean };
  const [m, k] = transposeA ? a.shape.slice(-2).reverse() : a.shape.slice(-2);
  const [depth, n] = transposeB ? b.shape.slice(-2).reverse() : b.shape.slice(-2);
  const [aLead, bLead] = [a.shape.slice(0, -2), b.shape.slice(0, -2)];
  const lead = backend_util.assertAndGetBroadcastShape(aLead, bLead);
  const batch = product(lead);
  const isRegular = [aLead, bLead].every((shape) => [1, batch].includes(product(shape)));
  if (k !== depth || !isRegular) return undefined;
  const { info, out } = backend.allocate([...lead, m, n]);
  routines.matmul({
    batch,
    m,
    n,
    k,
    transposeA,
    transposeB,
    batchStrideA: product(aLead) === 1 ? 0 : undefined,
    batchStrideB: product(bLead) === 1 ? 0 : undefined,
    a: backend.floats(a),
    b: backend.floats(b),
    out,
  });
  return info;
};

export const arithmeticKernels: Record<string, Kernel> = {
  Abs: unary('abs'),
  Exp: unary('exp'),
  Log: unary('log'),
  Neg: unary('negate'),
  Relu: unary('relu'),
  Sigmoid: unary('sigmoid'),
  Softplus: unary('softplus'),
  Sqrt: unary('sqrt'),
  Square: unary('square'),
  Tanh: unary('tanh'),
  Add: binary('add'),
  Sub: binary('subtract'),
  Multiply: binary('multiply'),
  RealDiv: binary('divide'),
  Maximum: binary('maximum'),
  Minimum: binary('minimum'),
  Sum: reduction('sum'),
  Max: reduction('max'),
  Mean: reduction('mean'),
  Softmax: softmax,
  BatchMatMul: batchMatMul,
};
