import { OrreryError, routines, withValues, type Tensor } from '@orrery-ml/core';

function isFiniteArray(x: Float32Array): boolean {
  const out = new Float32Array(1);
  routines.reduce({ op: 'sumOfSquares', outer: 1, length: x.length, inner: 1, x, out });
  return Number.isFinite(out[0]);
}

/** Throws if the state is not finite although all that went into it is. */
export function checkState(state: Float32Array, inputs: readonly Tensor[], steps: number): void {
  if (isFiniteArray(state) || !inputs.every((input) => withValues(input, isFiniteArray))) return;
  throw new OrreryError(
    'training',
    `mp-ssm: the state overflowed within ${steps} steps. It grows with the powers of W and of the shift, which nothing bounds. ` +
      'Use the form "diagonal" with a normalised shift, fewer steps, or a lower learningRate.',
  );
}
