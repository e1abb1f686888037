import { Rng, routines } from '@orrery-ml/core';
import type { Case } from './peer.js';

/** The three products of a dense layer of 3,000 rows and 128 channels. */
export const productForms = {
  'X·W': { m: 3000, n: 128, k: 128, transposeA: false, transposeB: false },
  'dY·Wᵀ': { m: 3000, n: 128, k: 128, transposeA: false, transposeB: true },
  'Xᵀ·dY': { m: 128, n: 128, k: 3000, transposeA: true, transposeB: false },
};

export function productCase(form: (typeof productForms)[keyof typeof productForms]): Case {
  const { m, n, k, transposeA, transposeB } = form;
  const rng = new Rng('product');
  const [a, b] = [m * k, k * n].map((length) => Float32Array.from({ length }, () => rng.normal()));
  const args = { ...form, a, b, out: new Float32Array(m * n) };
  const work = (): void => {
    routines.matmul(args);
  };
  work();
  const matrices = {
    a: { shape: transposeA ? [k, m] : [m, k], values: a },
    b: { shape: transposeB ? [n, k] : [k, n], values: b },
  };
  return {
    description: { kind: 'product', transposeA, transposeB, ...matrices },
    results: { product: args.out },
    work,
  };
}
