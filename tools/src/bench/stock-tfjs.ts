// The GIN of the benchmark in stock tfjs ops, on tfjs's own WebAssembly backend.
import '@tensorflow/tfjs-backend-wasm';
import { tf } from '@orrery-ml/core';
import type { PlainBatch } from './molecule-case.js';
import type { StepDescription } from './training-case.js';
import type { Case, Results } from './peer.js';

type Transfer = (x: tf.Tensor) => tf.Tensor;

/** Gather and scatter-add, each the other's gradient: that backend has no segment sum. */
function transfers(
  indices: readonly number[],
  rows: number,
): [gather: Transfer, scatter: Transfer] {
  const flat = tf.tensor1d([...indices], 'int32');
  const column = tf.reshape(flat, [-1, 1]);
  const gather: Transfer = (x) => tf.gather(x, flat);
  const scatter: Transfer = (x) => tf.scatterND(column, x, [rows, x.shape[1] ?? 1]);
  const paired = (forward: Transfer, backward: Transfer): Transfer =>
    tf.customGrad((x) => ({ value: forward(x as tf.Tensor), gradFunc: backward }));
  return [paired(gather, scatter), paired(scatter, gather)];
}

function oneHot(codes: readonly number[][], levels: number): tf.Tensor {
  return tf.tensor2d(
    codes.map((row) => Array.from({ length: levels }, (_, code) => Number(row.includes(code)))),
  );
}

export async function stockGin({
  weights,
  trained,
  inputs: batch,
  options,
}: StepDescription<PlainBatch>): Promise<Omit<Case, 'description'>> {
  if (!(await tf.setBackend('wasm')))
    throw new Error('The stock WebAssembly backend did not start.');
  tf.disposeVariables(); // their names are global
  const variables = new Map(
    trained.map((name) => [
      name,
      tf.variable(
        tf.tensor(Array.from(weights[name].values), [...weights[name].shape]),
        true,
        name,
      ),
    ]),
  );
  const weight = (name: string): tf.Tensor => variables.get(name) as tf.Tensor;
  const [fromSources] = transfers(batch.sources, batch.graphOf.length);
  const [, toDestinations] = transfers(batch.destinations, batch.graphOf.length);
  const [, pool] = transfers(batch.graphOf, batch.targets.length);
  const [nodes, edges] = [
    oneHot(batch.nodeCodes, batch.nodeLevels),
    oneHot(batch.edgeCodes, batch.edgeLevels),
  ];
  const targets = tf.tensor2d(batch.targets, [batch.targets.length, 1]);

  const linear = (name: string, x: tf.Tensor): tf.Tensor =>
    tf.add(tf.matMul(x, weight(`${name}.weight`)), weight(`${name}.bias`));
  function normalize(name: string, x: tf.Tensor): tf.Tensor {
    const centred = tf.sub(x, tf.mean(x, 0));
    const gain = tf.mul(
      weight(`${name}.scale`),
      tf.rsqrt(tf.add(tf.mean(tf.square(centred), 0), 1e-5)),
    );
    return tf.add(tf.mul(centred, gain), weight(`${name}.shift`));
  }
  function loss(): tf.Scalar {
    let h = tf.matMul(nodes, weight('encoder.embeddings.table'));
    for (let t = 0; t < Number(options.layers); t++) {
      const bonds = tf.matMul(edges, weight(`layers.${t}.messages.encoder.embeddings.table`));
      let z = tf.add(h, toDestinations(tf.relu(tf.add(fromSources(h), bonds))));
      for (const i of [0, 1])
        z = tf.relu(
          normalize(`layers.${t}.mlp.norms.${i}`, linear(`layers.${t}.mlp.linears.${i}`, z)),
        );
      h = tf.add(h, z);
    }
    const outputs = linear('head.mlp.linears.1', tf.relu(linear('head.mlp.linears.0', pool(h))));
    return tf.mean(tf.square(tf.sub(outputs, targets)));
  }

  const { value, grads } = tf.variableGrads(loss);
  const results: Results = { loss: Array.from(value.dataSync()) };
  for (const name of trained) results[name] = Array.from(grads[name].dataSync());
  const optimizer = tf.train.adam(1e-3);
  return { results, work: () => optimizer.minimize(loss) };
}
