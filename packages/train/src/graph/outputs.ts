import { GraphBatch, OrreryError, pacer, Rng, tf } from '@orrery-ml/core';
import type { Graph, GraphNetwork, GraphSignature, Pass, Tensor2D } from '@orrery-ml/core';

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

export function joinTargets(parts: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) for (let i = 0; i < part.length; i++) joined[at++] = part[i];
  return joined;
}

const rowsOf = (graphs: readonly Graph[], { level }: GraphSignature): number =>
  level === 'graph' ? graphs.length : graphs.reduce((count, graph) => count + graph.nodeCount, 0);

export function checkedForward(
  network: GraphNetwork,
  signature: GraphSignature,
  batch: GraphBatch,
  pass: Pass,
): Tensor2D {
  const outputs = network.forward(batch, pass);
  const shape = [rowsOf(batch.graphs, signature), signature.outputs];
  if (tf.util.arraysEqual(outputs.shape, shape)) return outputs;
  throw new OrreryError(
    'plugin',
    `${network.constructor.name}.forward must return [${shape.join(', ')}] here, not [${outputs.shape.join(', ')}].`,
  );
}

/** The network's outputs in prediction mode, `[graphs or nodes, outputs]`. */
export async function computeOutputs(
  network: GraphNetwork,
  signature: GraphSignature,
  graphs: readonly Graph[],
  batchSize: number,
  signal?: AbortSignal,
): Promise<Float32Array> {
  const outputs = new Float32Array(rowsOf(graphs, signature) * signature.outputs);
  let at = 0;
  for (const members of chunks(graphs, batchSize)) {
    if (pacer.isDue()) await pacer.pause();
    signal?.throwIfAborted();
    const pass = { training: false, rng: new Rng('prediction') };
    const values = tf.tidy(() =>
      checkedForward(network, signature, new GraphBatch(members), pass).dataSync(),
    );
    outputs.set(values, at);
    at += values.length;
  }
  return outputs;
}
