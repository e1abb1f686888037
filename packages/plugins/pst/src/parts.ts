// The small pieces that both encoders are made of.
import { customOp, Module, routines, tf, type Rng, type Tensor2D } from '@orrery-ml/core';
import type { Parameter } from '@orrery-ml/core';
import { activate, LayerNorm, Linear } from '@orrery-ml/nn';
import { channelProduct, type Products } from './channel-product.js';
import type { Layout } from './layout.js';
import { normalizeVectors } from './normalize-vectors.js';
import type { Settings } from './settings.js';

/** A batch of points: invariant scalars `[N, d]`, and vectors `[Σ n·r, d]` that rotate. */
export type Points = { readonly scalars: Tensor2D; readonly vectors: Tensor2D };

/** A map of the channels of vectors. A bias would not rotate with them. */
export function vectorMap(width: number, rng: Rng): Linear {
  return new Linear({ inputs: width, outputs: width, bias: false }, rng);
}

/** act(x) = SiLU(Linear(x)), or with a layer norm between them, or without the SiLU. */
export class Act extends Module {
  readonly linear: Linear;
  readonly norm: LayerNorm | undefined;
  readonly #silu: boolean;

  constructor(width: number, rng: Rng, { silu = true, norm = false } = {}) {
    super();
    this.linear = new Linear({ inputs: width, outputs: width }, rng);
    if (norm) this.norm = new LayerNorm({ width });
    this.#silu = silu;
  }

  forward(x: Tensor2D): Tensor2D {
    const mapped = this.linear.forward(x);
    const normed = this.norm?.forward(mapped) ?? mapped;
    return this.#silu ? activate(normed, 'silu') : normed;
  }
}

/** The product of two maps of the same vectors, (v W_a) · (v W_b), as one op. */
export class QuadraticForm extends Module {
  readonly left: Parameter; // [d, d]
  readonly right: Parameter; // [d, d]

  constructor(width: number, rng: Rng) {
    super();
    this.left = vectorMap(width, rng).weight;
    this.right = vectorMap(width, rng).weight;
  }

  forward(vectors: Tensor2D, products: Products): Tensor2D {
    const [rows, width] = vectors.shape;
    const tall = { m: rows, n: width, k: width };
    const deep = { m: width, n: width, k: rows, transposeA: true };
    return customOp('quadraticForm', [vectors, this.left, this.right], ([v, wa, wb], memory) => {
      const [a, b] = [memory.empty(v.length), memory.empty(v.length)];
      routines.matmul({ ...tall, a: v, b: wa, out: a });
      routines.matmul({ ...tall, a: v, b: wb, out: b });
      return {
        values: products.run(width, a, b, memory.empty(products.rows * width)),
        shape: [products.rows, width],
        backward(dy, scratch) {
          const [da, db, dv] = [a, b, v].map(({ length }) => scratch.empty(length));
          products.gradientOfA(width, b, dy, da);
          routines.matmul({ ...tall, a: da, b: wa, transposeB: true, out: dv });
          products.gradientOfB(width, a, dy, db);
          routines.matmul({ ...tall, a: db, b: wb, transposeB: true, accumulate: true, out: dv });
          return [dv, { ...deep, a: v, b: da }, { ...deep, a: v, b: db }];
        },
      };
    });
  }
}

/** The norms at the start of a layer, which give ŝ and v̂. */
export class PointNorm extends Module {
  readonly scalarNorm: LayerNorm | undefined;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    super();
    if (settings.scalarNorm)
      this.scalarNorm = new LayerNorm({ width: settings.width, affine: false });
    this.#settings = settings;
  }

  scalars(s: Tensor2D): Tensor2D {
    return this.scalarNorm?.forward(s) ?? s;
  }

  forward({ scalars, vectors }: Points, layout: Layout): Points {
    return {
      scalars: this.scalars(scalars),
      vectors: normalizeVectors(vectors, layout, this.#settings),
    };
  }
}

/** Eq. 1, from vectors to scalars: s' = ŝ + act(ŝ) ⊙ ⟨v̂ W₁, v̂ W₂⟩. */
export class ScalarMixer extends Module {
  readonly gate: Act;
  readonly lengths: QuadraticForm;

  constructor({ width, activateValues }: Settings, rng: Rng) {
    super();
    this.gate = new Act(width, rng, { silu: activateValues });
    this.lengths = new QuadraticForm(width, rng);
  }

  forward({ scalars, vectors }: Points, layout: Layout): Tensor2D {
    const lengths = this.lengths.forward(vectors, layout.dot);
    return tf.add(scalars, tf.mul(this.gate.forward(scalars), lengths));
  }
}

/** Eq. 2, from scalars to vectors: v' = v̂ + v̂ ⊙ act(ŝ). */
export class VectorMixer extends Module {
  readonly gate: Act;

  constructor({ width, activateValues }: Settings, rng: Rng) {
    super();
    this.gate = new Act(width, rng, { silu: activateValues });
  }

  /** `factors [N, 1]` multiply the result, at no cost. */
  forward({ scalars, vectors }: Points, layout: Layout, factors?: Tensor2D): Tensor2D {
    const gains = tf.add<Tensor2D>(this.gate.forward(scalars), 1);
    return channelProduct(layout.scale, vectors, factors ? tf.mul(gains, factors) : gains);
  }
}
