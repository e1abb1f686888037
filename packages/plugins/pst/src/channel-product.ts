import { customOp, routines, type Tensor2D } from '@orrery-ml/core';

type Transposes = { readonly transposeA?: boolean; readonly transposeB?: boolean };

/** A list of products `[m, k] · [k, n]`, whose entries are rows of d channels. */
export class Products {
  /** The rows of the result. */
  readonly rows: number = 0;
  readonly #sizes: Int32Array;
  readonly #transposes: Transposes;
  #gradients: readonly [Products, Products] | undefined;

  /** `sizes` has m, k and n for each product in turn. */
  constructor(sizes: Int32Array, transposes: Transposes = {}) {
    this.#sizes = sizes;
    this.#transposes = transposes;
    for (let at = 0; at < sizes.length; at += 3) this.rows += sizes[at] * sizes[at + 2];
  }

  run(
    width: number,
    a: Float32Array,
    b: Float32Array,
    out: Float32Array,
    addend?: Float32Array,
  ): Float32Array {
    const { transposeA, transposeB } = this.#transposes;
    const [sizes, items] = [this.#sizes, this.#sizes.length / 3];
    routines.channelMatmul({ items, width, sizes, transposeA, transposeB, a, b, addend, out });
    return out;
  }

  /** dA = dC Bᵀ, stored as A is. */
  gradientOfA(width: number, b: Float32Array, dc: Float32Array, out: Float32Array): Float32Array {
    const [products] = this.#backward();
    return this.#transposes.transposeA
      ? products.run(width, b, dc, out)
      : products.run(width, dc, b, out);
  }

  /** dB = Aᵀ dC, stored as B is. */
  gradientOfB(width: number, a: Float32Array, dc: Float32Array, out: Float32Array): Float32Array {
    const [, products] = this.#backward();
    return this.#transposes.transposeB
      ? products.run(width, dc, a, out)
      : products.run(width, a, dc, out);
  }

  #backward(): readonly [Products, Products] {
    const { transposeA, transposeB } = this.#transposes;
    const [m, k, n] = [0, 1, 2];
    return (this.#gradients ??= [
      transposeA
        ? this.#permuted([k, n, m], { transposeA: transposeB, transposeB: true })
        : this.#permuted([m, n, k], { transposeB: !transposeB }),
      transposeB
        ? this.#permuted([n, m, k], { transposeA: true, transposeB: transposeA })
        : this.#permuted([k, m, n], { transposeA: !transposeA }),
    ]);
  }

  #permuted(order: readonly number[], transposes: Transposes): Products {
    const sizes = new Int32Array(this.#sizes.length);
    for (let at = 0; at < sizes.length; at += 3) {
      for (let i = 0; i < 3; i++) sizes[at + i] = this.#sizes[at + order[i]];
    }
    return new Products(sizes, transposes);
  }
}

/** `addend + A · B` in each channel, for each of the products. All tensors are `[rows, d]`. */
export function channelProduct(
  products: Products,
  left: Tensor2D,
  right: Tensor2D,
  addend?: Tensor2D,
): Tensor2D {
  const width = left.shape[1];
  return customOp('channelProduct', [left, right, addend], ([a, b, added], memory) => ({
    values: products.run(width, a, b, memory.empty(products.rows * width), added),
    shape: [products.rows, width],
    backward: (dy, scratch, [wantsA, wantsB]) => [
      wantsA ? products.gradientOfA(width, b, dy, scratch.empty(a.length)) : undefined,
      wantsB ? products.gradientOfB(width, a, dy, scratch.empty(b.length)) : undefined,
      dy,
    ],
  }));
}
