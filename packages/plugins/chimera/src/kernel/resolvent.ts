import type { Elimination, Links, Part } from '../topology/topology.js';
import type { Workspace } from './workspace.js';

/** L, the inverse of I - A or its truncated series, acting in place on matrices `[n, width]`. */
export interface Resolvent {
  /** X becomes H = L X. */
  apply(x: Float64Array, width: number): void;
  /** For the last `apply`, whose result is `h`: turns dH into dX, and adds to dA `[links]`. */
  pullBack(g: Float64Array, h: Float64Array, width: number, dA: Float64Array): void;
}

/** Row `to` of `target` gains `factor` times row `from` of `source`. */
function addRow(
  target: Float64Array,
  to: number,
  factor: number,
  source: Float64Array,
  from: number,
  width: number,
): void {
  const end = (to + 1) * width;
  let i = to * width;
  let j = from * width;
  for (; i + 3 < end; i += 4, j += 4) {
    target[i] += factor * source[j];
    target[i + 1] += factor * source[j + 1];
    target[i + 2] += factor * source[j + 2];
    target[i + 3] += factor * source[j + 3];
  }
  for (; i < end; i++, j++) target[i] += factor * source[j];
}

function scaleRow(x: Float64Array, row: number, factor: number, width: number): void {
  if (factor !== 1) for (let i = row * width, end = i + width; i < end; i++) x[i] *= factor;
}

/** dA_ij gains ⟨G_i, H_j⟩. */
function addLinkProducts(
  { offsets, senders }: Links,
  g: Float64Array,
  h: Float64Array,
  width: number,
  dA: Float64Array,
): void {
  for (let node = 0; node + 1 < offsets.length; node++) {
    const end = (node + 1) * width;
    for (let link = offsets[node]; link < offsets[node + 1]; link++) {
      let even = 0;
      let odd = 0;
      let i = node * width;
      let j = senders[link] * width;
      for (; i + 1 < end; i += 2, j += 2) {
        even += g[i] * h[j];
        odd += g[i + 1] * h[j + 1];
      }
      dA[link] += even + odd + (i < end ? g[i] * h[j] : 0);
    }
  }
}

/** Sparse LU. Every mixer keeps the spectral radius of A under 1, so no pivoting is needed. */
class Factored implements Resolvent {
  readonly #links: Links;
  readonly #pattern: Elimination;
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  readonly #inversePivots: Float64Array;

  constructor(links: Links, pattern: Elimination, a: Float64Array, space: Workspace) {
    this.#links = links;
    this.#pattern = pattern;
    this.#lower = space.doubles('lower', pattern.lower.length);
    this.#upper = space.doubles('upper', pattern.upper.length);
    this.#inversePivots = space.doubles('pivots', pattern.order.length);
    this.#factor(a, space.doubles('row', pattern.order.length));
  }

  #factor(a: Float64Array, row: Float64Array): void {
    const { offsets, senders } = this.#links;
    const { order, lowerOffsets, lower, upperOffsets, upper } = this.#pattern;
    const upperValues = this.#upper;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      for (let at = lowerOffsets[i]; at < lowerOffsets[i + 1]; at++) row[lower[at]] = 0;
      for (let at = upperOffsets[i]; at < upperOffsets[i + 1]; at++) row[upper[at]] = 0;
      for (let link = offsets[i]; link < offsets[i + 1]; link++) row[senders[link]] = -a[link];
      row[i] = 1;
      for (let at = lowerOffsets[i]; at < lowerOffsets[i + 1]; at++) {
        const j = lower[at];
        const multiple = (this.#lower[at] = row[j] * this.#inversePivots[j]);
        for (let k = upperOffsets[j], end = upperOffsets[j + 1]; k < end; k++) {
          row[upper[k]] -= multiple * upperValues[k];
        }
      }
      this.#inversePivots[i] = 1 / row[i];
      for (let at = upperOffsets[i]; at < upperOffsets[i + 1]; at++)
        upperValues[at] = row[upper[at]];
    }
  }

  apply(x: Float64Array, width: number): void {
    const { order, lowerOffsets, lower, upperOffsets, upper } = this.#pattern;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      for (let at = lowerOffsets[i]; at < lowerOffsets[i + 1]; at++) {
        addRow(x, i, -this.#lower[at], x, lower[at], width);
      }
    }
    for (let turn = order.length - 1; turn >= 0; turn--) {
      const i = order[turn];
      for (let at = upperOffsets[i]; at < upperOffsets[i + 1]; at++) {
        addRow(x, i, -this.#upper[at], x, upper[at], width);
      }
      scaleRow(x, i, this.#inversePivots[i], width);
    }
  }

  /** G = Lᵀ dH, and dA = G Hᵀ on the links. */
  pullBack(g: Float64Array, h: Float64Array, width: number, dA: Float64Array): void {
    const { order, lowerOffsets, lower, upperOffsets, upper } = this.#pattern;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      scaleRow(g, i, this.#inversePivots[i], width);
      for (let at = upperOffsets[i]; at < upperOffsets[i + 1]; at++) {
        addRow(g, upper[at], -this.#upper[at], g, i, width);
      }
    }
    for (let turn = order.length - 1; turn >= 0; turn--) {
      const i = order[turn];
      for (let at = lowerOffsets[i]; at < lowerOffsets[i + 1]; at++) {
        addRow(g, lower[at], -this.#lower[at], g, i, width);
      }
    }
    addLinkProducts(this.#links, g, h, width, dA);
  }
}

/** I + A + … + Aᵏ by Horner's steps X_t = X_0 + A X_(t-1), which the gradient retraces. */
class Series implements Resolvent {
  readonly #size: number;

  constructor(
    readonly links: Links,
    readonly hops: number,
    readonly a: Float64Array,
    readonly space: Workspace,
  ) {
    this.#size = links.offsets.length - 1;
  }

  /** X_t, for t < k. */
  #step(t: number, width: number): Float64Array {
    const length = this.#size * width;
    return this.space.doubles('steps', this.hops * length).subarray(t * length, (t + 1) * length);
  }

  apply(x: Float64Array, width: number): void {
    const { offsets, senders } = this.links;
    const start = x.subarray(0, this.#size * width);
    for (let t = 0; t < this.hops; t++) this.#step(t, width).set(start);
    for (let t = 1; t <= this.hops; t++) {
      const [before, next] = [this.#step(t - 1, width), t < this.hops ? this.#step(t, width) : x];
      for (let i = 0; i < this.#size; i++) {
        for (let link = offsets[i]; link < offsets[i + 1]; link++) {
          addRow(next, i, this.a[link], before, senders[link], width);
        }
      }
    }
  }

  pullBack(g: Float64Array, _h: Float64Array, width: number, dA: Float64Array): void {
    const { offsets, senders } = this.links;
    let later = g;
    for (let t = this.hops - 1; t >= 0; t--) {
      const earlier = this.#step(t, width);
      addLinkProducts(this.links, later, earlier, width, dA);
      earlier.fill(0); // X_t has served, and makes room for its gradient
      for (let i = 0; i < this.#size; i++) {
        for (let link = offsets[i]; link < offsets[i + 1]; link++) {
          addRow(earlier, senders[link], this.a[link], later, i, width);
        }
      }
      addRow(g, 0, 1, earlier, 0, earlier.length);
      later = earlier;
    }
  }
}

/** For the weights `a [links]`. It lasts until the next one is made in the same workspace. */
export function resolventOf(part: Part, a: Float64Array, space: Workspace): Resolvent {
  return typeof part.solveBy === 'number'
    ? new Series(part, part.solveBy, a, space)
    : new Factored(part, part.solveBy, a, space);
}
