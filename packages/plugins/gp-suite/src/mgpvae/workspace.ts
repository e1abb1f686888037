import { OrreryError } from '@orrery-ml/core';
import { matrixProduct, type Transposed } from '@orrery-ml/math';

/** From this size on, a product is worth a call to the backend. */
const LARGE = 12;

/**
 * Many n×n matrices and n-vectors in one array, each known by where it starts. A filter makes some
 * thirty products at each step, so it must not allocate for them.
 */
export class Workspace {
  readonly data: Float64Array;
  #used = 0;

  constructor(
    readonly n: number,
    capacity: number,
  ) {
    this.data = new Float64Array(capacity);
  }

  /** The start of `count` zero matrices, one after another. */
  matrices(count = 1): number {
    return this.vectors(count * this.n);
  }

  vectors(count = 1): number {
    this.#used += count * this.n;
    return this.#used - count * this.n;
  }

  /** `out = a + weight·b`, on `length` entries. */
  add(out: number, a: number, b: number, weight = 1, length = this.n * this.n): void {
    const { data } = this;
    for (let i = 0; i < length; i++) data[out + i] = data[a + i] + weight * data[b + i];
  }

  copy(out: number, a: number, length = this.n * this.n): void {
    const { data } = this;
    for (let i = 0; i < length; i++) data[out + i] = data[a + i];
  }

  /** `out = a·b + keep·out`, where `out` is neither of the others. */
  multiply(
    out: number,
    a: number,
    b: number,
    transposed: Transposed = 'neither',
    keep: 0 | 1 = 0,
  ): void {
    const { data, n } = this;
    const left = transposed === 'left';
    const right = transposed === 'right';
    if (n === 2) {
      const a01 = data[left ? a + 2 : a + 1];
      const a10 = data[left ? a + 1 : a + 2];
      const b01 = data[right ? b + 2 : b + 1];
      const b10 = data[right ? b + 1 : b + 2];
      data[out] = keep * data[out] + data[a] * data[b] + a01 * b10;
      data[out + 1] = keep * data[out + 1] + data[a] * b01 + a01 * data[b + 3];
      data[out + 2] = keep * data[out + 2] + a10 * data[b] + data[a + 3] * b10;
      data[out + 3] = keep * data[out + 3] + a10 * b01 + data[a + 3] * data[b + 3];
    } else if (n < LARGE) this.#multiplySmall(out, a, b, left, right, keep);
    else {
      const sum = keep ? this.view(out) : this.view(out).fill(0);
      sum.set(matrixProduct(this.view(a), this.view(b), [n, n, n], transposed, sum.slice()));
    }
  }

  /** `out += weight·a·x`, or with aᵀ. */
  apply(out: number, a: number, x: number, isTransposed = false, weight = 1): void {
    const { data, n } = this;
    const down = isTransposed ? 1 : n;
    const across = isTransposed ? n : 1;
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += data[a + i * down + k * across] * data[x + k];
      data[out + i] += weight * sum;
    }
  }

  /** `out += weight·x·yᵀ` */
  addOuter(out: number, x: number, y: number, weight = 1): void {
    const { data, n } = this;
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) data[out + i * n + j] += weight * data[x + i] * data[y + j];
  }

  dot(x: number, y: number, length = this.n): number {
    let sum = 0;
    for (let i = 0; i < length; i++) sum += this.data[x + i] * this.data[y + i];
    return sum;
  }

  symmetrize(a: number): void {
    const { data, n } = this;
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++)
        data[a + i * n + j] = data[a + j * n + i] = (data[a + i * n + j] + data[a + j * n + i]) / 2;
  }

  /** Of a positive definite matrix, by Gauss and Jordan's elimination. */
  invert(out: number, a: number): void {
    const { data, n } = this;
    this.copy(out, a);
    for (let k = 0; k < n; k++) {
      const row = out + k * n;
      const reciprocal = 1 / data[row + k];
      if (!(reciprocal > 0 && reciprocal < Infinity)) {
        throw new OrreryError(
          'training',
          "The filter's covariance is no longer positive definite: a weight has overflowed, or two places nearly coincide. Lower learningRate, or merge those places.",
        );
      }
      data[row + k] = 1;
      for (let j = 0; j < n; j++) data[row + j] *= reciprocal;
      for (let other = out; other < out + n * n; other += n) {
        if (other === row) continue;
        const weight = data[other + k];
        data[other + k] = 0;
        for (let j = 0; j < n; j++) data[other + j] -= weight * data[row + j];
      }
    }
  }

  view(start: number, length = this.n * this.n): Float64Array {
    return this.data.subarray(start, start + length);
  }

  #multiplySmall(
    out: number,
    a: number,
    b: number,
    left: boolean,
    right: boolean,
    keep: number,
  ): void {
    const { data, n } = this;
    const aDown = left ? 1 : n;
    const aAcross = left ? n : 1;
    const bDown = right ? 1 : n;
    const bAcross = right ? n : 1;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let sum = keep * data[out + i * n + j];
        for (let k = 0; k < n; k++)
          sum += data[a + i * aDown + k * aAcross] * data[b + k * bDown + j * bAcross];
        data[out + i * n + j] = sum;
      }
    }
  }
}
