import { customOp, routines, withValues, type OpMemory, type Tensor2D } from '@orrery-ml/core';
import type { Basis } from './monomials.js';
import { siluSeries } from './silu-series.js';

/** Each index `times` times in a row. */
export function repeatEach(indices: Int32Array, times: number): Int32Array {
  if (times === 1) return indices;
  const repeated = new Int32Array(indices.length * times);
  for (let i = 0; i < indices.length; i++) repeated.fill(indices[i], i * times, (i + 1) * times);
  return repeated;
}

/**
 * First-order coefficients through a ReLU: `c ⊙ [z > 0]`, with z that of each row's node.
 *
 * @param z - `[N, d]`
 * @param c - `[rows, J · d]`
 */
export function composeRelu(z: Tensor2D, c: Tensor2D, nodes: Int32Array): Tensor2D {
  const [columns, width] = z.shape;
  const indices = repeatEach(nodes, c.shape[1] / width);
  const { size, shape } = c;
  // The mask is flat in z, so z is read without being an input on the tape.
  return customOp('composeRelu', [c], ([values], memory) => {
    const [gate, out] = [memory.empty(size), memory.empty(size)];
    withValues(z, (x) => {
      routines.sparseMatmul({ rows: indices.length, columns, indices, width, x, out: gate });
    });
    routines.unaryGradient({ op: 'relu', size, x: gate, dy: values, dx: out });
    return {
      values: out,
      shape,
      backward(dy, scratch) {
        const dx = scratch.empty(size);
        routines.unaryGradient({ op: 'relu', size, x: gate, dy, dx });
        return [dx];
      },
    };
  });
}

/** Equally long arrays in one buffer, one for each monomial or order. */
class Planes {
  readonly all: Float32Array;
  readonly size: number;

  constructor(count: number, size: number, memory: OpMemory) {
    this.all = memory.empty(count * size);
    this.size = size;
  }

  at(plane: number): Float32Array {
    return this.all.subarray(plane * this.size, (plane + 1) * this.size);
  }
}

/** `out = a ⊙ b`, or with a buffer for the product, `out += a ⊙ b`. */
function multiply(a: Float32Array, b: Float32Array, out: Float32Array, via?: Float32Array): void {
  routines.binary({ op: 'multiply', rows: 1, width: out.length, a, b, out: via ?? out });
  if (via) routines.scaledAdd({ size: out.length, a: out, b: via, out });
}

/**
 * The truncated polynomial Σ_r t_r δ^r by Horner's rule, with a plane for each monomial.
 *
 * @param delta - A plane for each monomial but the constant.
 * @param writeTerm - Writes t_r for every row.
 */
function horner(
  { degrees, factors }: Basis,
  delta: Planes,
  writeTerm: (r: number, out: Float32Array) => void,
  memory: OpMemory,
): Planes {
  const sum = new Planes(degrees.length, delta.size, memory);
  const product = memory.empty(delta.size);
  const top = Math.max(...degrees);
  for (let r = top; r >= 0; r--) {
    // sum ← t_r + δ · sum, in place from the highest monomial down. It is still to be multiplied
    // by δ^r, so degrees above top - r are not needed.
    for (let k = degrees.length - 1; k > 0; k--) {
      if (degrees[k] > top - r) continue;
      factors[k].forEach(([i, j], term) => {
        multiply(sum.at(i), delta.at(j - 1), sum.at(k), term > 0 ? product : undefined);
      });
    }
    writeTerm(r, sum.at(0));
  }
  return sum;
}

/**
 * Taylor coefficients through a SiLU, as one op: those of σ(z + δ) = Σ_r s_r δ^r.
 *
 * With w the coefficients of σ'(z + δ) and G the incoming gradient, the backward pass is
 *
 *     dc_β = Σ_{α ≥ β} G_α w_{α-β}        dz_v = Σ_{rows of v} Σ_α G_α w_α
 *
 * @param z - `[N, d]`
 * @param c - δ: `[rows, monomials · J · d]`, for all monomials of the basis but the constant.
 * @param nodes - The row of z for each row of c.
 * @returns The same for the monomials that the basis produces.
 */
export function composeSilu(z: Tensor2D, c: Tensor2D, nodes: Int32Array, basis: Basis): Tensor2D {
  const { degrees, factors, firstOutput } = basis;
  const [inputs, outputs] = [degrees.length - 1, degrees.length - firstOutput];
  const [rows, inner] = [nodes.length, c.shape[1] / inputs];
  const size = rows * inner;
  const [columns, width] = z.shape;
  const indices = repeatEach(nodes, inner / width);
  const gather = { rows: indices.length, columns, indices, width };

  function toPlanes(x: Float32Array, count: number, memory: OpMemory): Planes {
    const planes = new Planes(count, size, memory);
    routines.swapAxes({ outer: 1, rows, columns: count, inner, x, out: planes.all });
    return planes;
  }
  function toRows(x: Float32Array, count: number, memory: OpMemory): Float32Array {
    const out = memory.empty(count * size);
    routines.swapAxes({ outer: 1, rows: count, columns: rows, inner, x, out });
    return out;
  }

  return customOp('composeSilu', [z, c], ([points, coefficients], memory) => {
    const orders = Math.max(...degrees) + 2;
    const series = new Planes(orders, points.length, memory);
    siluSeries(points, orders, series.all);
    const delta = toPlanes(coefficients, inputs, memory);
    function writeTerm(r: number, out: Float32Array): void {
      routines.sparseMatmul({ x: series.at(r), out, ...gather });
    }
    function writeSlopeTerm(r: number, out: Float32Array): void {
      writeTerm(r + 1, out);
      routines.scaledAdd({ size, a: out, scaleA: r + 1, out });
    }
    const composed = horner(basis, delta, writeTerm, memory);

    return {
      values: toRows(composed.all.subarray(firstOutput * size), outputs, memory),
      shape: [rows, outputs * inner],
      backward(dy, scratch) {
        const w = horner(basis, delta, writeSlopeTerm, scratch);
        const incoming = toPlanes(dy, outputs, scratch);
        const gradient = new Planes(degrees.length, size, scratch); // plane 0 is z's, by row
        const product = scratch.empty(size);
        gradient.all.fill(0);
        for (let k = firstOutput; k < degrees.length; k++) {
          const g = incoming.at(k - firstOutput);
          multiply(g, w.at(k), gradient.at(0), product);
          for (const [i, j] of factors[k]) multiply(g, w.at(i), gradient.at(j), product);
        }
        const dz = scratch.empty(points.length);
        routines.sparseMatmul({ transpose: true, x: gradient.at(0), out: dz, ...gather });
        return [dz, toRows(gradient.all.subarray(size), inputs, scratch)];
      },
    };
  });
}
