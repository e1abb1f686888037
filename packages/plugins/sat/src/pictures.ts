import type { Graph, GraphDrawing, Picture } from '@orrery-ml/core';
import type { SatNetwork } from './network.js';

const [MAX_NODES, MAX_PANELS] = [60, 4];

const total = (values: Float32Array): number => values.reduce((sum, value) => sum + value, 0);

/** The weight that each node is given, summed over the heads and over the nodes that give it. */
function receivedAttention(network: SatNetwork, graph: Graph): Float32Array {
  const received = new Float32Array(graph.nodeCount);
  for (const row of network.attention(graph)[network.layers.length - 1].flat())
    received.forEach((_, node) => (received[node] += row[node]));
  return received;
}

export function attentionPictures(
  network: SatNetwork,
  hasToken: boolean,
  examples: readonly Graph[],
): Picture[] {
  const panels = [...examples.entries()]
    .filter(([, { nodeCount }]) => nodeCount > 2 && nodeCount <= MAX_NODES)
    .slice(0, MAX_PANELS)
    .map(([example, graph]): GraphDrawing => {
      const weights = hasToken
        ? network.clsAttention(graph).subarray(0, graph.nodeCount)
        : receivedAttention(network, graph);
      const [least, most] = [Math.min(...weights), Math.max(...weights)];
      const nodeWeights = Array.from(weights, (each) => (each - least) / (most - least || 1));
      const [from, to] = [least, most].map((each) =>
        ((100 * each) / total(weights)).toPrecision(3),
      );
      return { type: 'graph', title: `from ${from}% to ${to}%`, example, nodeWeights };
    });
  const giver = hasToken ? 'the CLS token gives' : 'all nodes give';
  const caption = `The attention that ${giver} each node in the last layer, as a mean over the heads. White is the least share and orange the greatest.`;
  return [{ title: 'Attention', caption, panels }];
}
