import { customOp, type Tensor } from '@orrery-ml/core';
import { Discretization, type Systems } from './discretization.js';
import { refuseUnstable } from './matrices.js';
import type { Responder } from './responses.js';

/** Taps below this become 0, since subnormal numbers are slow. */
const NEGLIGIBLE = 1e-30;

/**
 * The kernels `K[i] = C·Ā^i·B̄` (eq. 7), with D added to the first tap, for the steps `gap · Δ`.
 * @returns `[length, M, H]`
 */
export function convolutionKernel(
  systems: Systems,
  responder: Responder,
  length: number,
  gap: number,
): Tensor {
  const { matrices, system, logStep, readout, skip } = systems;
  const [count, outputs] = [logStep.size, skip.size / logStep.size];
  const shape = { matrices, count, outputs, length };
  const [ownSize, readoutSize] = [2 * matrices.size + matrices.order, outputs * matrices.order];
  const stride = ownSize + readoutSize;
  /** Each kernel: its place among `[H, M]`, and that of its first tap in the result. */
  function forEachKernel(visit: (kernel: number, first: number) => void): void {
    for (let kernel = 0; kernel < count * outputs; kernel++)
      visit(kernel, (kernel % outputs) * count + Math.floor(kernel / outputs));
  }

  return customOp(
    'lsslKernel',
    [system, logStep, readout, skip],
    ([continuous, logs, c, d], memory) => {
      const discretization = new Discretization(systems, continuous);
      const steps = Array.from(logs, (log) => gap * Math.exp(log));
      const discrete = new Float64Array(count * stride);
      steps.forEach((step, feature) => {
        discretization.write(feature, step, discrete.subarray(feature * stride));
        discrete.set(
          c.subarray(feature * readoutSize, (feature + 1) * readoutSize),
          feature * stride + ownSize,
        );
      });
      const responses = responder.respond(shape, discrete, memory);
      const taps = memory.empty(responses.length);
      forEachKernel((kernel, first) => {
        for (let i = 0; i < length; i++) {
          const tap = Math.fround(responses[kernel * length + i]);
          if (!Number.isFinite(tap))
            refuseUnstable('a kernel is no longer finite, or a pivot has vanished');
          taps[first + i * d.length] = Math.abs(tap) < NEGLIGIBLE ? 0 : tap;
        }
        taps[first] += d[kernel];
      });

      return {
        values: taps,
        shape: [length, outputs, count],
        backward(dy, scratch) {
          const [dLogs, dc, dd] = [logs, c, d].map((values) => scratch.empty(values.length));
          const dResponses = new Float64Array(responses.length);
          forEachKernel((kernel, first) => {
            for (let i = 0; i < length; i++)
              dResponses[kernel * length + i] = dy[first + i * d.length];
            dd[kernel] = dy[first];
          });
          const dDiscrete = responder.gradient(shape, discrete, dResponses, scratch);
          const dContinuous = new Float64Array(continuous.length);
          steps.forEach((step, feature) => {
            const own = dDiscrete.subarray(feature * stride, (feature + 1) * stride);
            dLogs[feature] = discretization.pullBack(feature, step, own, dContinuous);
            dc.set(own.subarray(ownSize), feature * readoutSize);
          });
          return [Float32Array.from(dContinuous), dLogs, dc, dd];
        },
      };
    },
  );
}
