// The impulse responses `c·(S⁻¹G)^i·S⁻¹·start` of discrete systems, with their gradients.
import { routines, type OpMemory } from '@orrery-ml/core';
import type { Matrices } from './matrices.js';

export interface ResponseShape {
  readonly matrices: Matrices;
  readonly count: number;
  readonly outputs: number;
  readonly length: number;
}

/** `systems` is `[count, 2 · size + (1 + outputs) · N]`, and the responses `[count, outputs, length]`. */
export interface Responder {
  respond(shape: ResponseShape, systems: Float64Array, memory: OpMemory): Float64Array;
  gradient(
    shape: ResponseShape,
    systems: Float64Array,
    dy: Float64Array,
    memory: OpMemory,
  ): Float64Array;
}

/** The backward pass recomputes the states of this many features at a time. */
const FEATURES_AT_ONCE = 16;

function wideScratch(
  { matrices, count, outputs }: ResponseShape,
  states: number,
  memory: OpMemory,
): Float64Array {
  const length = (count + 7) * matrices.order * (48 + 2 * outputs + states);
  const { buffer, byteOffset } = memory.empty(2 * length);
  return new Float64Array(buffer, byteOffset, length);
}

/** O(N) a step, by one tridiagonal solve. */
export const tridiagonalResponder: Responder = {
  respond(shape, systems, memory) {
    const { matrices, count, outputs, length } = shape;
    const out = new Float64Array(count * outputs * length);
    const scratch = wideScratch(shape, 0, memory);
    routines.tridiagonalResponse({
      count,
      order: matrices.order,
      outputs,
      length,
      systems,
      scratch,
      out,
    });
    return out;
  },
  gradient(shape, systems, dy, memory) {
    const { matrices, count, outputs, length } = shape;
    const dSystems = new Float64Array(systems.length);
    const scratch = wideScratch(
      { ...shape, count: Math.min(count, FEATURES_AT_ONCE) },
      length,
      memory,
    );
    for (let first = 0; first < count; first += FEATURES_AT_ONCE) {
      const rest = (all: Float64Array): Float64Array => all.subarray((first * all.length) / count);
      routines.tridiagonalResponseGradient({
        count: Math.min(count - first, FEATURES_AT_ONCE),
        order: matrices.order,
        outputs,
        length,
        systems: rest(systems),
        scratch,
        dy: rest(dy),
        dSystems: rest(dSystems),
      });
    }
    return dSystems;
  },
};
