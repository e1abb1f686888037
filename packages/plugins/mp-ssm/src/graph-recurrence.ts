import { customOp, routines, type Tensor, type Tensor2D } from '@orrery-ml/core';
import type { WeightedAdjacency } from '@orrery-ml/nn';
import { doubledRecurrence } from './doubled-recurrence.js';
import { checkState } from './overflow.js';
import { shiftProduct } from './shift.js';
import { denseTransition, diagonalTransition } from './transition.js';

/** How the input enters a recurrence. */
export interface Drive {
  /** The number of injections, k + 1. */
  readonly steps: number;
  /** Static: one input is injected at every step, and only the last state is given. */
  readonly isStatic: boolean;
  /** The state to start from, in place of zeros. It is overwritten with the last one. */
  readonly carried?: Float32Array;
}

/**
 * The recurrence `X_t = T(A · X_(t-1)) + U_t` from `X_0 = 0`, as one op, in O(k(|E|c + nc²)) or for
 * a diagonal T in O(k(|E| + n)c). Its backward pass is `R_(t-1) = dX_(t-1) + Aᵀ · Tᵀ(R_t)`.
 *
 * @param input - `[nodes · copies, c]` if static, and otherwise `[steps · nodes · copies, c]`. The
 * copies, such as the windows of a batch, share one sparse product.
 * @param weights - `W [c, c]`, or `σ [c]` with its real and then its imaginary parts.
 * @returns The last state if static, and otherwise all: the shape of `input`.
 */
export function graphRecurrence(
  shift: WeightedAdjacency,
  input: Tensor2D,
  weights: Tensor,
  drive: Drive,
): Tensor2D {
  const { steps, isStatic, carried } = drive;
  if (isStatic && weights.rank === 2) {
    return doubledRecurrence(shift, input, weights as Tensor2D, steps);
  }
  const size = isStatic ? input.size : input.size / steps;
  const matrix = shiftProduct(shift, size);
  const stepOf = (all: Float32Array, step: number): Float32Array =>
    all.subarray(step * size, (step + 1) * size);
  /** A static recurrence has a single input, and reuses a single state. */
  const slotOf = (all: Float32Array, step: number): Float32Array =>
    isStatic ? all : stepOf(all, step);
  const firstShifted = carried ? 0 : 1;

  return customOp('graphRecurrence', [input, weights], ([u, w], memory) => {
    const transition =
      weights.rank === 2 ? denseTransition(w, input.shape[1]) : diagonalTransition(w);
    const states = memory.empty(u.length);
    const shifted = memory.empty((steps - firstShifted) * size); // A · X_(t-1)
    let previous = carried;
    for (let step = 0; step < steps; step++) {
      const state = slotOf(states, step);
      const moved = previous && stepOf(shifted, step - firstShifted);
      if (previous && moved) routines.sparseMatmul({ x: previous, out: moved, ...matrix });
      state.set(slotOf(u, step));
      if (moved) transition.apply(moved, state);
      previous = state;
    }
    const last = slotOf(states, steps - 1);
    checkState(last, [input, weights], steps);
    carried?.set(last);

    return {
      values: states,
      shape: input.shape,
      backward(dy, scratch) {
        const [du, dw] = [scratch.empty(u.length), scratch.zeros(w.length)];
        const [pulled, running] = [scratch.empty(size), scratch.empty(size)];
        let adjoint = slotOf(dy, steps - 1); // R_t
        slotOf(du, steps - 1).set(adjoint);
        for (let step = steps - 1; step >= firstShifted; step--) {
          transition.addGradient(stepOf(shifted, step - firstShifted), adjoint, dw);
          if (step === 0) break;
          transition.adjoint(adjoint, pulled);
          adjoint = isStatic ? running : stepOf(du, step - 1);
          const addend = isStatic ? undefined : stepOf(dy, step - 1);
          routines.sparseMatmul({ transpose: true, x: pulled, addend, out: adjoint, ...matrix });
          if (isStatic) routines.scaledAdd({ size, a: du, b: adjoint, out: du });
        }
        return [du, dw];
      },
    };
  });
}
