// Arithmetic on whole arrays, through the backend's routines.
import { customOp, OrreryError, routines, type Tensor2D } from '@orrery-ml/core';

const workspace: (Float32Array | undefined)[] = [];

/** Arrays with unspecified contents, which the next call hands out again. */
export function temporaries(count: number, length: number): Float32Array[] {
  const arrays: Float32Array[] = [];
  for (let slot = 0; slot < count; slot++) {
    let array = workspace[slot];
    if (array?.length !== length) {
      const buffer =
        array && array.buffer.byteLength >= 4 * length ? array.buffer : new ArrayBuffer(8 * length);
      array = workspace[slot] = new Float32Array(buffer, 0, length);
    }
    arrays.push(array);
  }
  return arrays;
}

/** `out = scaleA · a + scaleB · b`. `out` may be either. */
export function combine(
  out: Float32Array,
  scaleA: number,
  a: Float32Array,
  scaleB = 0,
  b?: Float32Array,
): Float32Array {
  routines.scaledAdd({ size: out.length, scaleA, a, scaleB, b, out });
  return out;
}

export function multiply(out: Float32Array, a: Float32Array, b: Float32Array): Float32Array {
  routines.binary({ op: 'multiply', rows: 1, width: out.length, a, b, out });
  return out;
}

const sum = new Float32Array(1);

export function dot(a: Float32Array, b: Float32Array): number {
  routines.sparseDot({ rows: 1, columns: 1, width: a.length, a, b, out: sum });
  return sum[0];
}

/** Matrices `[rows_i, width]`, one above the other. */
export function stackRows(parts: readonly Tensor2D[], width: number): Tensor2D {
  const starts = [0];
  for (const part of parts) starts.push(starts[starts.length - 1] + part.size);
  return customOp('stackRows', parts, (values, memory) => {
    const out = memory.empty(starts[parts.length]);
    values.forEach((part, i) => {
      out.set(part, starts[i]);
    });
    return {
      values: out,
      shape: [out.length / width, width],
      backward: (dy) => parts.map((_, i) => dy.slice(starts[i], starts[i + 1])),
    };
  });
}

export function refuseOverflow(): never {
  throw new OrreryError(
    'training',
    'ctdg-ssm: the memory is no longer finite. One update can multiply it by exp((α₁ + α₂) / α₀), so lower the later values of "filter"; or lower learningRate, or with euler "step".',
  );
}
