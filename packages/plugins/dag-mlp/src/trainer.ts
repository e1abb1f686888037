import { customOp, routines, tf, type Scalar, type Tensor, type Trainer } from '@orrery-ml/core';
import type { DagMlpNetwork } from './network.js';

/** `λ/2 · Σ θ²` over all the tensors, as one op. */
function penalty(weights: readonly Tensor[], lambda: number): Scalar {
  return customOp('l2Penalty', weights, (all, memory) => {
    const out = memory.empty(1);
    let squares = 0;
    for (const x of all) {
      routines.reduce({ op: 'sumOfSquares', outer: 1, length: x.length, inner: 1, x, out });
      squares += out[0];
    }
    return {
      values: out.fill((lambda * squares) / 2),
      shape: [],
      backward: ([dy], scratch) =>
        all.map((a) => {
          const gradient = scratch.empty(a.length);
          routines.scaledAdd({ size: a.length, a, scaleA: lambda * dy, out: gradient });
          return gradient;
        }),
    };
  });
}

export const l2Trainer: Trainer<DagMlpNetwork> = {
  name: 'dag-mlp-l2',
  description: "Adds the model's l2 penalty to the loss, so that Adam rescales it with the rest.",
  models: ['dag-mlp'],
  loss({ network, batch, pass, taskLoss }) {
    const loss = taskLoss(network.forward(batch, pass));
    if (network.l2 === 0) return loss;
    return tf.add<Scalar>(loss, penalty([...network.parameters().values()], network.l2));
  },
};
