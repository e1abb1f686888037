// The impulse responses of systems with a dense A.
import { routines } from '@orrery-ml/core';
import type { Responder, ResponseShape } from './responses.js';

type Transposed = Partial<Record<'transposeA' | 'transposeB', boolean>>;

/** `out += a · b` for matrices whose rows, like those of `out`, have n entries. */
function addProduct(
  n: number,
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
  flags: Transposed = {},
): Float64Array {
  const k = flags.transposeA ? a.length / n : n;
  routines.matmul64({ m: out.length / n, n, k, a, b, out, accumulate: true, ...flags });
  return out;
}

/** One dense system's states as rows. Each round doubles their number, with the next square of Ā. */
function doubledStates(
  { matrices, length }: ResponseShape,
  system: Float64Array,
): Record<'inverse' | 'states', Float64Array> & { powers: Float64Array[] } {
  const { order: n, size } = matrices;
  const inverse = system.slice(0, size);
  matrices.factor(inverse);
  const states = new Float64Array(length * n);
  matrices.multiply(inverse, system.subarray(2 * size), states);
  const powers = [addProduct(n, inverse, system.subarray(size), new Float64Array(size))];
  for (let known = n; known < states.length; known *= 2) {
    const power = powers[powers.length - 1];
    addProduct(n, states, power, states.subarray(known, 2 * known), { transposeB: true });
    if (2 * known < states.length) powers.push(addProduct(n, power, power, new Float64Array(size)));
  }
  return { inverse, states, powers };
}

function denseGradient(
  shape: ResponseShape,
  system: Float64Array,
  dy: Float64Array,
  out: Float64Array,
): void {
  const { matrices, outputs, length } = shape;
  const { order: n, size } = matrices;
  const { inverse, states, powers } = doubledStates(shape, system);
  const dStates = new Float64Array(states.length);
  const readout = system.subarray(2 * size + n);
  routines.matmul64({
    m: length,
    n,
    k: outputs,
    a: dy,
    transposeA: true,
    b: readout,
    out: dStates,
  });
  routines.matmul64({
    m: outputs,
    n,
    k: length,
    a: dy,
    b: states,
    out: out.subarray(2 * size + n),
  });

  let dPower = new Float64Array(size);
  for (let round = powers.length - 1; round >= 0; round--) {
    const [power, dSquare] = [powers[round], dPower];
    dPower = new Float64Array(size);
    addProduct(n, dSquare, power, dPower, { transposeB: true });
    addProduct(n, power, dSquare, dPower, { transposeA: true });
    const dLater = dStates.subarray(n << round, n << (round + 1));
    addProduct(n, dLater, states, dPower, { transposeA: true });
    addProduct(n, dLater, power, dStates.subarray(0, dLater.length));
  }
  // Ā = S⁻¹·G and z_0 = S⁻¹·start, so dS = -dG·Āᵀ - dStart·z_0ᵀ.
  const [dS, dG, dStart] = [
    out.subarray(0, size),
    out.subarray(size, 2 * size),
    out.subarray(2 * size, 2 * size + n),
  ];
  addProduct(n, inverse, dPower, dG, { transposeA: true });
  matrices.multiply(inverse, dStates, dStart, true);
  addProduct(
    n,
    dG.map((value) => -value),
    powers[0],
    dS,
    { transposeB: true },
  );
  matrices.addOuter(dS, dStart, states, -1);
}

const partOf = (all: Float64Array, index: number, count: number): Float64Array =>
  all.subarray((index * all.length) / count, ((index + 1) * all.length) / count);

/** O(N²) a step, in a few large products. */
export const denseResponder: Responder = {
  respond(shape, systems) {
    const { matrices, count, outputs, length } = shape;
    const out = new Float64Array(count * outputs * length);
    for (let i = 0; i < count; i++) {
      const system = partOf(systems, i, count);
      const readout = system.subarray(2 * matrices.size + matrices.order);
      const { states } = doubledStates(shape, system);
      routines.matmul64({
        m: outputs,
        n: length,
        k: matrices.order,
        a: readout,
        b: states,
        transposeB: true,
        out: partOf(out, i, count),
      });
    }
    return out;
  },
  gradient(shape, systems, dy) {
    const out = new Float64Array(systems.length);
    for (let i = 0; i < shape.count; i++) {
      const [system, own, dSystem] = [systems, dy, out].map((all) => partOf(all, i, shape.count));
      denseGradient(shape, system, own, dSystem);
    }
    return out;
  },
};
